<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tricover</groupId>
    <artifactId>tricover-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>tricover-bench</artifactId>
  <name>Tricover benchmarks</name>
  <description>Benchmarks and comparisons with other triangle counters. Not shipped.</description>

  <properties>
    <module.name>dev.tricover.bench</module.name>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.tricover</groupId>
      <artifactId>tricover-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tricover</groupId>
      <artifactId>tricover-io</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tricover</groupId>
      <artifactId>tricover-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>dev.tricover</groupId>
      <artifactId>tricover-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.tricover</groupId>
      <artifactId>tricover-spark</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-graphx_2.13</artifactId>
      <version>${spark.version}</version>
    </dependency>
    <dependency>
      <groupId>io.graphframes</groupId>
      <artifactId>graphframes-spark4_2.13</artifactId>
      <version>0.12.3</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>class-path</id>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
