<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tricover</groupId>
    <artifactId>tricover-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>tricover-spark</artifactId>
  <name>Tricover for Spark</name>
  <description>Distributed cover-edge triangle counting on Apache Spark.</description>

  <properties>
    <module.name>dev.tricover.spark</module.name>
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
  </dependencies>
</project>
