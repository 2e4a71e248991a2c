<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.ramal.core.solvers">
    <solver id="org.ramal.supply" class="org.ramal.solver.network.SupplySolver"
        page="none"
        provides="supply" needs="demand balance" order="150" timeLimit="300"/>
    <solver id="org.ramal.heads" class="org.ramal.solver.network.HeadsSolver"
        host="pumping"
        page="results"
        provides="heads" needs="demand balance reservoir" order="250" timeLimit="300"/>
    <solver id="org.ramal.network" class="org.ramal.solver.network.NetworkSolver"
        columns="pressure_m static_pressure_m head_m design_lps dn velocity_ms unit_loss_m_km loss_m"
        provides="network" needs="demand balance reservoir" order="600" timeLimit="300"/>
  </extension>
</plugin>
