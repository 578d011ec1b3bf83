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
  <artifactId>org.kineticising.knime.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>Kinetic Ising test workflows</name>

  <properties>
    <knime.heap>2g</knime.heap>
    <kineticising.rows>1000000</kineticising.rows>
    <swt.system>gtk.linux</swt.system>
    <swt.processor>x86_64</swt.processor>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- The JUnit that this Tycho's test runner is built for. -->
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.9.3</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-params</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src/test/java</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>pack-workflows</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/workflows"/>
                <subant genericantfile="${project.basedir}/pack.xml">
                  <property name="archives" value="${project.build.directory}/workflows"/>
                  <dirset dir="${project.basedir}/workflows" includes="*"/>
                </subant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <pomDependencies>consider</pomDependencies>
          <!-- Eclipse's SWT does not ask for its platform's fragment, and CSV Reader cannot load without it. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-plugin</type>
                <id>org.eclipse.swt.${swt.system}.${swt.processor}</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <trimStackTrace>false</trimStackTrace>
          <argLine>-Xmx${knime.heap} -Djava.awt.headless=true</argLine>
          <systemProperties>
            <!-- No counting of node usage. Only the desktop and the batch executor report as they end. -->
            <knime.globaltimer.disable>true</knime.globaltimer.disable>
            <kineticising.root>${root.directory}</kineticising.root>
            <kineticising.data>${kineticising.data}</kineticising.data>
            <kineticising.rows>${kineticising.rows}</kineticising.rows>
            <!-- KNIME writes this into the workflows it saves. -->
            <user.name>Kinetic Ising</user.name>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <swt.system>win32.win32</swt.system>
      </properties>
    </profile>
    <profile>
      <id>macos</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <swt.system>cocoa.macosx</swt.system>
      </properties>
    </profile>
    <profile>
      <id>arm</id>
      <activation>
        <os>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <swt.processor>aarch64</swt.processor>
      </properties>
    </profile>
    <!-- Apart, because Tycho would pass a property that is not set as "null". -->
    <profile>
      <id>knime-home</id>
      <activation>
        <property>
          <name>knime.home</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-surefire-plugin</artifactId>
            <configuration>
              <systemProperties>
                <knime.home>${knime.home}</knime.home>
              </systemProperties>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
