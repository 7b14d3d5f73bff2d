<RIBBON>
  <PAGE TITLE="Apps">
    <BUTTON NAME="units" TITLE="Pasteurisation units">
      <FUNCTION>std.app.PasteurisationUnits</FUNCTION>
      <IMAGE>images/bottle.svg</IMAGE>
    </BUTTON>
    <BUTTON NAME="about" TITLE="What is a unit?">
      <FUNCTION>std.app.AboutUnits</FUNCTION>
    </BUTTON>
    <DROPBUTTON NAME="more" TITLE="More">
      <IMAGE>images/bottle.svg</IMAGE>
      <ADD>about</ADD>
    </DROPBUTTON>
    <PANEL TITLE="Brewery">
      <ADD>units</ADD>
      <ADD>more</ADD>
    </PANEL>
  </PAGE>
</RIBBON>
