<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tricover</groupId>
    <artifactId>tricover-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>tricover-jgrapht</artifactId>
  <name>Tricover for JGraphT</name>
  <description>Triangle counts and clustering of a JGraphT graph, by its own vertices.</description>

  <properties>
    <module.name>dev.tricover.jgrapht</module.name>
    <javadoc.on.class.path>false</javadoc.on.class.path>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tricover</groupId>
      <artifactId>tricover-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tricover</groupId>
      <artifactId>tricover-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
    </dependency>
  </dependencies>
</project>
