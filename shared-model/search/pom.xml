<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.ballast</groupId>
    <artifactId>ballast</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>ballast-search</artifactId>
  <description>The numerical methods of a search for a strategy.</description>

  <dependencies>
    <dependency>
      <groupId>dev.ballast</groupId>
      <artifactId>ballast-domain</artifactId>
    </dependency>
    <!--
      Evolution alone uses Commons Math, for CMA-ES. Hipparchus has that in hipparchus-optim, which this build cannot get.
      All else stays on Hipparchus, because moving it to Commons Math would change results.
    -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>
</project>
