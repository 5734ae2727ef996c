<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.mizan.core.reportFormats">
    <format ending="pdf" class="org.mizan.report.internal.PdfReport"/>
  </extension>
</plugin>
