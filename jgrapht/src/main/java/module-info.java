/** Triangle counts and clustering of a JGraphT graph, by its own vertices. */
module dev.tricover.jgrapht {
  requires transitive dev.tricover.core;
  requires transitive org.jgrapht.core;
  requires static org.jspecify;

  exports dev.tricover.jgrapht;
}
