<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.taucheck</groupId>
    <artifactId>taucheck-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>proofs</artifactId>
  <description>Proofs for every order, and their checker.</description>

  <properties>
    <forkCount>${test.forks}</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.taucheck</groupId>
      <artifactId>analysis</artifactId>
    </dependency>
  </dependencies>
</project>
