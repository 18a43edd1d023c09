<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-floortrace">
    <comment>Floortrace project</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="floortrace"/>
    <glob pattern="*.floortrace"/>
    <magic priority="70">
      <!-- SQLite's application id. -->
      <match type="string" offset="68" value="FlTr"/>
    </magic>
  </mime-type>
</mime-info>
