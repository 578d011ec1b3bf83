<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.kineticising</groupId>
    <artifactId>kinetic-ising-knime</artifactId>
    <version>0.3.0-SNAPSHOT</version>
    <relativePath>../plugin/parent</relativePath>
  </parent>
  <artifactId>org.kineticising.knime.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>Kinetic Ising feature</name>
</project>
