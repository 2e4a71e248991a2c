/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pump</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Lifts from its start, a well or reservoir, to its end, where the rising main begins.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Pump#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getFlow <em>Flow</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getEfficiency <em>Efficiency</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getDuty <em>Duty</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getStandby <em>Standby</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getMotorCv <em>Motor Cv</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getRiser <em>Riser</em>}</li>
 *   <li>{@link org.ramal.model.Pump#isAutomaticRiser <em>Automatic Riser</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getSuctionLoss <em>Suction Loss</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getNpshRequired <em>Npsh Required</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getSpeed <em>Speed</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getPower <em>Power</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getHeadCurve <em>Head Curve</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getEfficiencyCurve <em>Efficiency Curve</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getNpshCurve <em>Npsh Curve</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getSpeedPattern <em>Speed Pattern</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getModel <em>Model</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getInertia <em>Inertia</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getVesselAir <em>Vessel Air</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getVesselOrifice <em>Vessel Orifice</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getVesselVolume <em>Vessel Volume</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getAirValves <em>Air Valves</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getAirValveOutlet <em>Air Valve Outlet</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getHours <em>Hours</em>}</li>
 *   <li>{@link org.ramal.model.Pump#isExisting <em>Existing</em>}</li>
 *   <li>{@link org.ramal.model.Pump#getPowerLine <em>Power Line</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getPump()
 * @model
 * @generated
 */
public interface Pump extends Link {
	/**
	 * Returns the value of the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far below the ground of its start the pump sits; negative above the ground.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Depth</em>' attribute.
	 * @see #setDepth(Double)
	 * @see org.ramal.model.RamalPackage#getPump_Depth()
	 * @model annotation="urn:ramal:field unit='m'"
	 * @generated
	 */
	Double getDepth();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getDepth <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Depth</em>' attribute.
	 * @see #getDepth()
	 * @generated
	 */
	void setDepth(Double value);

	/**
	 * Returns the value of the '<em><b>Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The adopted flow of the station, all duty pumps together.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Flow</em>' attribute.
	 * @see #setFlow(Double)
	 * @see org.ramal.model.RamalPackage#getPump_Flow()
	 * @model annotation="urn:ramal:field unit='L/s' range='(0,)'"
	 * @generated
	 */
	Double getFlow();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getFlow <em>Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flow</em>' attribute.
	 * @see #getFlow()
	 * @generated
	 */
	void setFlow(Double value);

	/**
	 * Returns the value of the '<em><b>Efficiency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Overrides the system's pump efficiency.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Efficiency</em>' attribute.
	 * @see #setEfficiency(Double)
	 * @see org.ramal.model.RamalPackage#getPump_Efficiency()
	 * @model annotation="urn:ramal:field unit='%' range='(0,1]'"
	 * @generated
	 */
	Double getEfficiency();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getEfficiency <em>Efficiency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Efficiency</em>' attribute.
	 * @see #getEfficiency()
	 * @generated
	 */
	void setEfficiency(Double value);

	/**
	 * Returns the value of the '<em><b>Duty</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Duty</em>' attribute.
	 * @see #setDuty(int)
	 * @see org.ramal.model.RamalPackage#getPump_Duty()
	 * @model default="1"
	 *        annotation="urn:ramal:field range='[1,20]'"
	 * @generated
	 */
	int getDuty();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getDuty <em>Duty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Duty</em>' attribute.
	 * @see #getDuty()
	 * @generated
	 */
	void setDuty(int value);

	/**
	 * Returns the value of the '<em><b>Standby</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Standby</em>' attribute.
	 * @see #setStandby(int)
	 * @see org.ramal.model.RamalPackage#getPump_Standby()
	 * @model annotation="urn:ramal:field range='[0,20]'"
	 * @generated
	 */
	int getStandby();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getStandby <em>Standby</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Standby</em>' attribute.
	 * @see #getStandby()
	 * @generated
	 */
	void setStandby(int value);

	/**
	 * Returns the value of the '<em><b>Motor Cv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The adopted motor, a rating in cv.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Motor Cv</em>' attribute.
	 * @see #setMotorCv(Double)
	 * @see org.ramal.model.RamalPackage#getPump_MotorCv()
	 * @model annotation="urn:ramal:field unit='cv' range='(0,)'"
	 * @generated
	 */
	Double getMotorCv();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getMotorCv <em>Motor Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Motor Cv</em>' attribute.
	 * @see #getMotorCv()
	 * @generated
	 */
	void setMotorCv(Double value);

	/**
	 * Returns the value of the '<em><b>Riser</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The pipe from the pump up to the ground; null leaves its loss out, unless it is automatic.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Riser</em>' reference.
	 * @see #setRiser(PipeType)
	 * @see org.ramal.model.RamalPackage#getPump_Riser()
	 * @model resolveProxies="false"
	 * @generated
	 */
	PipeType getRiser();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getRiser <em>Riser</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Riser</em>' reference.
	 * @see #getRiser()
	 * @generated
	 */
	void setRiser(PipeType value);

	/**
	 * Returns the value of the '<em><b>Automatic Riser</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the riser of a pump in a well is calculated while none is chosen.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Automatic Riser</em>' attribute.
	 * @see #setAutomaticRiser(boolean)
	 * @see org.ramal.model.RamalPackage#getPump_AutomaticRiser()
	 * @model
	 * @generated
	 */
	boolean isAutomaticRiser();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#isAutomaticRiser <em>Automatic Riser</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Automatic Riser</em>' attribute.
	 * @see #isAutomaticRiser()
	 * @generated
	 */
	void setAutomaticRiser(boolean value);

	/**
	 * Returns the value of the '<em><b>Suction Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Suction Loss</em>' attribute.
	 * @see #setSuctionLoss(Double)
	 * @see org.ramal.model.RamalPackage#getPump_SuctionLoss()
	 * @model annotation="urn:ramal:field unit='m' range='[0,)'"
	 * @generated
	 */
	Double getSuctionLoss();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getSuctionLoss <em>Suction Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Suction Loss</em>' attribute.
	 * @see #getSuctionLoss()
	 * @generated
	 */
	void setSuctionLoss(Double value);

	/**
	 * Returns the value of the '<em><b>Npsh Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Npsh Required</em>' attribute.
	 * @see #setNpshRequired(Double)
	 * @see org.ramal.model.RamalPackage#getPump_NpshRequired()
	 * @model annotation="urn:ramal:field unit='m' range='[0,)'"
	 * @generated
	 */
	Double getNpshRequired();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getNpshRequired <em>Npsh Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Npsh Required</em>' attribute.
	 * @see #getNpshRequired()
	 * @generated
	 */
	void setNpshRequired(Double value);

	/**
	 * Returns the value of the '<em><b>Speed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The speed relative to that of the curves.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Speed</em>' attribute.
	 * @see #setSpeed(Double)
	 * @see org.ramal.model.RamalPackage#getPump_Speed()
	 * @model annotation="urn:ramal:field range='[0,)'"
	 * @generated
	 */
	Double getSpeed();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getSpeed <em>Speed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Speed</em>' attribute.
	 * @see #getSpeed()
	 * @generated
	 */
	void setSpeed(Double value);

	/**
	 * Returns the value of the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The hydraulic power of a pump that has no curve.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Power</em>' attribute.
	 * @see #setPower(Double)
	 * @see org.ramal.model.RamalPackage#getPump_Power()
	 * @model annotation="urn:ramal:field unit='kW' range='(0,)'"
	 * @generated
	 */
	Double getPower();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getPower <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Power</em>' attribute.
	 * @see #getPower()
	 * @generated
	 */
	void setPower(Double value);

	/**
	 * Returns the value of the '<em><b>Head Curve</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Head Curve</em>' reference.
	 * @see #setHeadCurve(Curve)
	 * @see org.ramal.model.RamalPackage#getPump_HeadCurve()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Curve getHeadCurve();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getHeadCurve <em>Head Curve</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Head Curve</em>' reference.
	 * @see #getHeadCurve()
	 * @generated
	 */
	void setHeadCurve(Curve value);

	/**
	 * Returns the value of the '<em><b>Efficiency Curve</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Efficiency Curve</em>' reference.
	 * @see #setEfficiencyCurve(Curve)
	 * @see org.ramal.model.RamalPackage#getPump_EfficiencyCurve()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Curve getEfficiencyCurve();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getEfficiencyCurve <em>Efficiency Curve</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Efficiency Curve</em>' reference.
	 * @see #getEfficiencyCurve()
	 * @generated
	 */
	void setEfficiencyCurve(Curve value);

	/**
	 * Returns the value of the '<em><b>Npsh Curve</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Npsh Curve</em>' reference.
	 * @see #setNpshCurve(Curve)
	 * @see org.ramal.model.RamalPackage#getPump_NpshCurve()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Curve getNpshCurve();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getNpshCurve <em>Npsh Curve</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Npsh Curve</em>' reference.
	 * @see #getNpshCurve()
	 * @generated
	 */
	void setNpshCurve(Curve value);

	/**
	 * Returns the value of the '<em><b>Speed Pattern</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Speed Pattern</em>' reference.
	 * @see #setSpeedPattern(Pattern)
	 * @see org.ramal.model.RamalPackage#getPump_SpeedPattern()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Pattern getSpeedPattern();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getSpeedPattern <em>Speed Pattern</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Speed Pattern</em>' reference.
	 * @see #getSpeedPattern()
	 * @generated
	 */
	void setSpeedPattern(Pattern value);

	/**
	 * Returns the value of the '<em><b>Model</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The pump of the catalogue that is installed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Model</em>' reference.
	 * @see #setModel(PumpModel)
	 * @see org.ramal.model.RamalPackage#getPump_Model()
	 * @model resolveProxies="false"
	 * @generated
	 */
	PumpModel getModel();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getModel <em>Model</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Model</em>' reference.
	 * @see #getModel()
	 * @generated
	 */
	void setModel(PumpModel value);

	/**
	 * Returns the value of the '<em><b>Inertia</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The moment of inertia of one pump with its motor. It wins over that of the model.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inertia</em>' attribute.
	 * @see #setInertia(Double)
	 * @see org.ramal.model.RamalPackage#getPump_Inertia()
	 * @model annotation="urn:ramal:field unit='kg.m2' range='(0,10000]'"
	 * @generated
	 */
	Double getInertia();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getInertia <em>Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inertia</em>' attribute.
	 * @see #getInertia()
	 * @generated
	 */
	void setInertia(Double value);

	/**
	 * Returns the value of the '<em><b>Vessel Air</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The air in a vessel at the start of the main, while the pump runs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vessel Air</em>' attribute.
	 * @see #setVesselAir(Double)
	 * @see org.ramal.model.RamalPackage#getPump_VesselAir()
	 * @model annotation="urn:ramal:field unit='L' range='(0,1000]'"
	 * @generated
	 */
	Double getVesselAir();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getVesselAir <em>Vessel Air</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vessel Air</em>' attribute.
	 * @see #getVesselAir()
	 * @generated
	 */
	void setVesselAir(Double value);

	/**
	 * Returns the value of the '<em><b>Vessel Orifice</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The bore that throttles the flow into that vessel.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vessel Orifice</em>' attribute.
	 * @see #setVesselOrifice(Double)
	 * @see org.ramal.model.RamalPackage#getPump_VesselOrifice()
	 * @model annotation="urn:ramal:field unit='mm' range='(0,5]'"
	 * @generated
	 */
	Double getVesselOrifice();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getVesselOrifice <em>Vessel Orifice</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vessel Orifice</em>' attribute.
	 * @see #getVesselOrifice()
	 * @generated
	 */
	void setVesselOrifice(Double value);

	/**
	 * Returns the value of the '<em><b>Vessel Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The whole volume of that vessel.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vessel Volume</em>' attribute.
	 * @see #setVesselVolume(Double)
	 * @see org.ramal.model.RamalPackage#getPump_VesselVolume()
	 * @model annotation="urn:ramal:field unit='L' range='(0,2000]'"
	 * @generated
	 */
	Double getVesselVolume();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getVesselVolume <em>Vessel Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vessel Volume</em>' attribute.
	 * @see #getVesselVolume()
	 * @generated
	 */
	void setVesselVolume(Double value);

	/**
	 * Returns the value of the '<em><b>Air Valves</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distances along the main of the air valves that protect it from surges.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Air Valves</em>' attribute.
	 * @see #setAirValves(String)
	 * @see org.ramal.model.RamalPackage#getPump_AirValves()
	 * @model
	 * @generated
	 */
	String getAirValves();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getAirValves <em>Air Valves</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Air Valves</em>' attribute.
	 * @see #getAirValves()
	 * @generated
	 */
	void setAirValves(String value);

	/**
	 * Returns the value of the '<em><b>Air Valve Outlet</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The bore through which those air valves let the air out, when they are of the non-slam kind.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Air Valve Outlet</em>' attribute.
	 * @see #setAirValveOutlet(Double)
	 * @see org.ramal.model.RamalPackage#getPump_AirValveOutlet()
	 * @model annotation="urn:ramal:field unit='mm' range='(0,1]'"
	 * @generated
	 */
	Double getAirValveOutlet();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getAirValveOutlet <em>Air Valve Outlet</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Air Valve Outlet</em>' attribute.
	 * @see #getAirValveOutlet()
	 * @generated
	 */
	void setAirValveOutlet(Double value);

	/**
	 * Returns the value of the '<em><b>Hours</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The hours that it runs each day, in hours. It wins over the system's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hours</em>' attribute.
	 * @see #setHours(Double)
	 * @see org.ramal.model.RamalPackage#getPump_Hours()
	 * @model annotation="urn:ramal:field unit='h' range='(0,24]'"
	 * @generated
	 */
	Double getHours();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getHours <em>Hours</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hours</em>' attribute.
	 * @see #getHours()
	 * @generated
	 */
	void setHours(Double value);

	/**
	 * Returns the value of the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It is there already, so it is checked and not bought.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Existing</em>' attribute.
	 * @see #setExisting(boolean)
	 * @see org.ramal.model.RamalPackage#getPump_Existing()
	 * @model
	 * @generated
	 */
	boolean isExisting();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#isExisting <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Existing</em>' attribute.
	 * @see #isExisting()
	 * @generated
	 */
	void setExisting(boolean value);

	/**
	 * Returns the value of the '<em><b>Power Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The length of low-voltage line to build from the grid to its site.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Power Line</em>' attribute.
	 * @see #setPowerLine(Double)
	 * @see org.ramal.model.RamalPackage#getPump_PowerLine()
	 * @model annotation="urn:ramal:field unit='m' range='[0,1000]'"
	 * @generated
	 */
	Double getPowerLine();

	/**
	 * Sets the value of the '{@link org.ramal.model.Pump#getPowerLine <em>Power Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Power Line</em>' attribute.
	 * @see #getPowerLine()
	 * @generated
	 */
	void setPowerLine(Double value);

} // Pump
