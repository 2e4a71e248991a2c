<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.ramal</groupId>
  <artifactId>ramal-exe</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>Builds Ramal.exe. scripts/package gives the names of the two jars that it starts.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>com.akathist.maven.plugins.launch4j</groupId>
        <artifactId>launch4j-maven-plugin</artifactId>
        <version>2.7.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>launch4j</goal></goals>
          </execution>
        </executions>
        <configuration>
          <headerType>gui</headerType>
          <outfile>${project.build.directory}/Ramal.exe</outfile>
          <dontWrapJar>true</dontWrapJar>
          <jar>plugins/${launcher.jar}</jar>
          <icon>${project.basedir}/ramal.ico</icon>
          <errTitle>Ramal</errTitle>
          <downloadUrl>https://adoptium.net</downloadUrl>
          <!-- Without a manifest, Windows would guess from the name whether it needs an administrator. -->
          <manifest>${project.basedir}/Ramal.exe.manifest</manifest>
          <classPath>
            <mainClass>org.ramal.launcher.Main</mainClass>
            <addDependencies>false</addDependencies>
            <preCp>%EXEDIR%\plugins\${launcher.jar};%EXEDIR%\plugins\${framework.jar}</preCp>
          </classPath>
          <jre>
            <path>runtime;%JAVA_HOME%;%PATH%</path>
            <minVersion>17</minVersion>
            <requires64Bit>true</requires64Bit>
            <opts>
              <opt>-XX:+UseSerialGC</opt>
              <opt>-Dfile.encoding=UTF-8</opt>
              <opt>-Djava.awt.headless=true</opt>
            </opts>
          </jre>
          <messages>
            <startupErr>O Ramal não pôde ser iniciado.</startupErr>
            <jreNotFoundErr>O Ramal precisa do Java 17 ou mais novo, de 64 bits. Instale-o pela página que se abrirá ou, sem direitos de administrador, baixe o JRE em .zip e extraia-o como a pasta "runtime", ao lado de Ramal.exe.</jreNotFoundErr>
            <jreVersionErr>O Java deste computador é antigo. Instale um mais novo pela página que se abrirá. O Ramal precisa da versão</jreVersionErr>
            <launcherErr>O Java deste computador está danificado. Reinstale-o.</launcherErr>
          </messages>
          <versionInfo>
            <fileVersion>${project.version}.0</fileVersion>
            <txtFileVersion>${project.version}</txtFileVersion>
            <fileDescription>Ramal</fileDescription>
            <copyright>EPL-2.0</copyright>
            <productVersion>${project.version}.0</productVersion>
            <txtProductVersion>${project.version}</txtProductVersion>
            <productName>Ramal</productName>
            <companyName>Ramal</companyName>
            <internalName>Ramal</internalName>
            <trademarks>-</trademarks>
            <originalFilename>Ramal.exe</originalFilename>
          </versionInfo>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
