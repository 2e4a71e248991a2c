<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ramal</groupId>
    <artifactId>ramal</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ramal.io</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <!-- EPSG's register of coordinate systems, which is data and no bundle. -->
          <execution>
            <id>library</id>
            <phase>validate</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.locationtech.proj4j</groupId>
                  <artifactId>proj4j-epsg</artifactId>
                  <version>1.4.1</version>
                  <overWrite>true</overWrite>
                  <outputDirectory>${project.basedir}/lib</outputDirectory>
                  <destFileName>epsg.jar</destFileName>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
