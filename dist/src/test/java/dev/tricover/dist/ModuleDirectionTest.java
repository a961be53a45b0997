package dev.tricover.dist;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tricover.Merge;
import dev.tricover.io.Diagnostic;
import dev.tricover.io.Format;
import dev.tricover.testing.Shared;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ModuleDirectionTest {
  private static final Map<Path, JavaClasses> IMPORTED = new HashMap<>();

  @ParameterizedTest
  @CsvSource({
    "core,''",
    "io,core",
    "jgrapht,core",
    "analysis,core io",
    "front,core io analysis",
    "spark,core io analysis front",
    "cli,core io analysis front"
  })
  void aModuleDependsOnlyOnThoseBelowIt(String module, String below) throws Exception {
    List<String> own = dependencies(module, "groupId='dev.tricover' and not(type='test-jar')");
    assertThat(String.join(" ", own).replace("tricover-", "")).isEqualTo(below);
  }

  @Test
  void coreNeedsNothingAtRunTime() throws Exception {
    for (String pom : List.of(".", "core")) {
      assertThat(dependencies(pom, "not(scope='test' or scope='provided')")).isEmpty();
    }
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "jdk..", "dev.tricover..", "org.jspecify..")
        .check(classesOf("core"));
  }

  @Test
  void sparkIsProvidedAndStaysInItsModule() throws Exception {
    assertThat(dependencies("spark", "groupId='org.apache.spark' and not(scope)")).isEmpty();
    for (String module : List.of("io", "analysis", "front", "cli")) {
      noClasses()
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("org.apache.spark..", "dev.tricover.spark..")
          .check(classesOf(module));
    }
  }

  @Test
  void theLibrariesPrintNothing() {
    for (String module : List.of("core", "io", "jgrapht", "analysis")) {
      noClasses()
          .should()
          .accessField(System.class, "out")
          .orShould()
          .accessField(System.class, "err")
          .check(classesOf(module));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"core", "io", "jgrapht", "analysis", "front", "spark", "cli", "bench", "dist"})
  void packagesFormNoCycle(String module) {
    Shared.require(
        Files.isDirectory(Shared.projectRoot().resolve(module + "/target/classes")),
        module + "'s build");
    // Each package is a slice. No cycle can span modules, since Maven allows none among them.
    // Internals use the API's plain enums, and a public package implements its bridge.
    slices()
        .matching("dev.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            alwaysTrue(), belongToAnyOf(Merge.class, Format.class, Diagnostic.Kind.class))
        .ignoreDependency(
            resideInAPackage("..internal.bridge"),
            resideInAnyPackage("dev.tricover", "dev.tricover.io"))
        .check(classesOf(module));
  }

  @ParameterizedTest
  @CsvSource({"core,dev.tricover", "io,dev.tricover.io", "jgrapht,dev.tricover.jgrapht"})
  void internalsAreExportedToJustTheModulesThatUseThem(String module, String api) {
    ModuleDescriptor descriptor =
        ModuleFinder.of(Shared.projectRoot().resolve(module + "/target/classes"))
            .find("dev.tricover." + module)
            .orElseThrow()
            .descriptor();
    Set<String> needed = new TreeSet<>(Set.of(api + " to all"));
    for (String user : List.of("io", "jgrapht", "analysis", "front", "spark", "cli")) {
      if (!user.equals(module)) {
        classesOf(user).stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> dependency.getTargetClass().getPackageName())
            .filter(name -> name.startsWith(api + ".internal"))
            .forEach(name -> needed.add(name + " to dev.tricover." + user));
      }
    }
    Set<String> exported = new TreeSet<>();
    for (ModuleDescriptor.Exports exports : descriptor.exports()) {
      for (String target : exports.isQualified() ? exports.targets() : Set.of("all")) {
        exported.add(exports.source() + " to " + target);
      }
    }
    assertThat(exported).containsExactlyInAnyOrderElementsOf(needed);
  }

  private static JavaClasses classesOf(String module) {
    Path classes = Shared.projectRoot().resolve(module + "/target/classes");
    return IMPORTED.computeIfAbsent(classes, new ClassFileImporter()::importPath);
  }

  private static List<String> dependencies(String module, String condition) throws Exception {
    Document pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Shared.projectRoot().resolve(module + "/pom.xml").toFile());
    String query = "/project/dependencies/dependency[" + condition + "]/artifactId";
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(query, pom, XPathConstants.NODESET);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      names.add(nodes.item(i).getTextContent());
    }
    return names;
  }
}
