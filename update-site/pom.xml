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
  <artifactId>kinetic-ising-update-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Kinetic Ising update site</name>
</project>
