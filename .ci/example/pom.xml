<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.taucheck</groupId>
    <artifactId>taucheck-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>example-checks</artifactId>
  <description>Puts the example project's code through Error Prone, so that its own pom can stay small.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <skipTests>true</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.taucheck</groupId>
      <artifactId>verification</artifactId>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>../../examples/custom-equation/src/main/java</sourceDirectory>
    <testSourceDirectory>../../examples/custom-equation/src/test/java</testSourceDirectory>
  </build>
</project>
