<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mizan</groupId>
    <artifactId>mizan</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.mizan.report</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <!-- FOP and Batik find their parts through one class loader, so they go inside this bundle.
             Each jar here is also named in the manifest's Bundle-ClassPath. -->
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>embed</id>
            <phase>validate</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.basedir}/lib</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-anim</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-awt-util</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-bridge</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-constants</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-css</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-dom</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-ext</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-gvt</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-i18n</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-parser</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-script</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svg-dom</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-transcoder</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-util</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-xml</artifactId><version>1.19</version></artifactItem>
                <artifactItem><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.17.0</version></artifactItem>
                <artifactItem><groupId>commons-logging</groupId><artifactId>commons-logging</artifactId><version>1.3.0</version></artifactItem>
                <artifactItem><groupId>org.apache.pdfbox</groupId><artifactId>fontbox</artifactId><version>3.0.3</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>fop-core</artifactId><version>2.11</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>fop-events</artifactId><version>2.11</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>fop-util</artifactId><version>2.11</version></artifactItem>
                <artifactItem><groupId>net.sf.jasperreports</groupId><artifactId>jasperreports-fonts</artifactId><version>7.1.1</version></artifactItem>
                <artifactItem><groupId>org.scilab.forge</groupId><artifactId>jlatexmath</artifactId><version>1.0.7</version></artifactItem>
                <artifactItem><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox-io</artifactId><version>3.0.3</version></artifactItem>
                <artifactItem><groupId>xml-apis</groupId><artifactId>xml-apis-ext</artifactId><version>1.3.04</version></artifactItem>
                <artifactItem><groupId>org.apache.xmlgraphics</groupId><artifactId>xmlgraphics-commons</artifactId><version>2.11</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
