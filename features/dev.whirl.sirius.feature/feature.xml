<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.whirl.sirius.feature" label="Whirl diagrams for Sirius" version="0.1.0.qualifier" provider-name="Whirl">
  <description>Diagrams of a rotor, its control system and its sections. They need Sirius 7.5 or newer, with AQL.</description>
  <license url="LICENSE">Whirl is made available under the Eclipse Public License 2.0 (EPL-2.0). Its text is in the file LICENSE of this feature, and at https://www.eclipse.org/legal/epl-2.0/.</license>
  <includes id="dev.whirl.feature" version="0.0.0"/>
  <plugin id="dev.whirl.sirius" version="0.0.0"/>
</feature>
