<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.gravity" class="org.ramal.solver.gravity.GravitySolver"
        host="pumping"
        edits="gravity-mains"
        columns="design_lps dn velocity_ms unit_loss_m_km loss_m highest_pressure_m"
        provides="gravity" needs="balance reservoir plant" order="480" timeLimit="300"/>
  </extension>
</plugin>
