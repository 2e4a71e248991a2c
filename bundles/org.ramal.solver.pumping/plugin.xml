<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.pumping" class="org.ramal.solver.pumping.PumpingSolver"
        edits="mains"
        columns="design_lps dn velocity_ms unit_loss_m_km friction_m"
        provides="pumping" needs="demand balance reservoir heads plant" order="300" timeLimit="300"/>
  </extension>
</plugin>
