<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.locant.Locant</id>
  <name>Locant</name>
  <summary>Sketch molecules, and read and write Wiswesser Line Notation</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Locant is a chemical structure editor. Sketch a molecule freehand and get a clean diagram with
      its canonical Wiswesser Line Notation; paste a notation and see the diagram; export pictures
      fit for a paper.
    </p>
    <p>
      It reads structures from photographs, screenshots and PDF pages, draws reaction schemes, and
      exchanges files with ChemDraw and Ketcher.
    </p>
    <p>It also browses, searches, indexes and converts whole files of structures.</p>
  </description>
  <launchable type="desktop-id">org.locant.Locant.desktop</launchable>
  <provides>
    <binary>locant</binary>
    <binary>locant-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
