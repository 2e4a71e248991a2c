<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ramal</groupId>
    <artifactId>ramal</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ramal.report.pdf</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <!-- The fonts travel in the bundle, so that a server with none writes the same pages. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.github.librepdf</groupId>
                  <artifactId>openpdf-fonts-extra</artifactId>
                  <version>1.3.43</version>
                  <overWrite>true</overWrite>
                  <includes>liberation/LiberationSans-Regular.ttf,liberation/LiberationSans-Bold.ttf,liberation/LICENSE</includes>
                  <outputDirectory>${project.basedir}/fonts</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
