<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tricover</groupId>
    <artifactId>tricover-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>tricover-analysis</artifactId>
  <name>Tricover's questions</name>
  <description>Each question once, for the command, Python and Spark. It has no public API.</description>

  <properties>
    <module.name>dev.tricover.analysis</module.name>
    <test.jvm.options>-Xmx256m</test.jvm.options>
    <maven.javadoc.skip>true</maven.javadoc.skip>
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
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>5.3.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
