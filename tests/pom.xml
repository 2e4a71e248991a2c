<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ramal</groupId>
    <artifactId>ramal</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <ramal.strict>false</ramal.strict>
    <!-- A bundle turns this on in its build.properties. The tests of the window share one mouse. -->
    <ramal.concurrent>false</ramal.concurrent>
  </properties>

  <modules>
    <module>org.ramal.tests</module>
    <module>org.ramal.ui.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.ramal.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.ramal.runtime.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <failIfNoTests>false</failIfNoTests>
          <trimStackTrace>true</trimStackTrace>
          <forkedProcessTimeoutInSeconds>1000</forkedProcessTimeoutInSeconds>
          <!-- The full compiler costs more here than it gives back. -->
          <argLine>-Xmx2g -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=192m -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Duser.language=pt -Duser.country=BR</argLine>
          <appArgLine>-nl pt_BR -product org.ramal.ui.product</appArgLine>
          <dependencies>
            <dependency><type>p2-installable-unit</type><artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId></dependency>
          </dependencies>
          <environmentVariables><LC_ALL>C.UTF-8</LC_ALL></environmentVariables>
          <systemProperties>
            <ramal.root>${ramal.root}</ramal.root>
            <ramal.installation>${ramal.root}</ramal.installation>
            <ramal.settings>${project.build.directory}/settings</ramal.settings>
            <ramal.cache>${project.build.directory}/cache</ramal.cache>
            <!-- Two tests at a time, of any classes, to keep both cores busy. Surefire may count a test under its neighbour's class. -->
            <junit.jupiter.execution.parallel.enabled>${ramal.concurrent}</junit.jupiter.execution.parallel.enabled>
            <junit.jupiter.execution.parallel.mode.default>concurrent</junit.jupiter.execution.parallel.mode.default>
            <junit.jupiter.execution.parallel.mode.classes.default>concurrent</junit.jupiter.execution.parallel.mode.classes.default>
            <junit.jupiter.execution.parallel.config.strategy>fixed</junit.jupiter.execution.parallel.config.strategy>
            <junit.jupiter.execution.parallel.config.fixed.parallelism>2</junit.jupiter.execution.parallel.config.fixed.parallelism>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
