<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.sheetwise.Sheetwise</id>
  <name>Sheetwise</name>
  <summary>Lay parts out on sheets, rolls and bars with the least waste</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>Type or import a cut list, watch it nest, adjust the plan by hand, and print it with its cuts and labels.
      Sheetwise knows kerf, trim, grain, edge banding, offcuts and the stages of a panel saw.</p>
    <p>Engineers and students can compare five published genetic algorithms side by side.</p>
  </description>
  <launchable type="desktop-id">sheetwise.desktop</launchable>
  <provides>
    <binary>sheetwise</binary>
    <binary>sheetwise-cli</binary>
    <mediatype>application/x-sheetwise-job</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
