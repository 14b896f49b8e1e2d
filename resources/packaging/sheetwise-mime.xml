<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sheetwise-job">
    <comment>Sheetwise job</comment>
    <sub-class-of type="application/x-yaml"/>
    <icon name="sheetwise"/>
    <glob pattern="*.sheetwise"/>
  </mime-type>
</mime-info>
