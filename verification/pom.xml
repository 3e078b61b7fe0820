<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.taucheck</groupId>
    <artifactId>taucheck-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>verification</artifactId>
  <description>Claims, seeded generic data, the verifier and its verdicts.</description>

  <dependencies>
    <dependency>
      <groupId>org.taucheck</groupId>
      <artifactId>pfaffian-identities</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.taucheck</groupId>
      <artifactId>equations</artifactId>
    </dependency>
  </dependencies>
</project>
