/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.ramal.model.Curve;
import org.ramal.model.Pattern;
import org.ramal.model.PipeType;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.RamalPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pump</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getFlow <em>Flow</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getEfficiency <em>Efficiency</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getDuty <em>Duty</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getStandby <em>Standby</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getMotorCv <em>Motor Cv</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getRiser <em>Riser</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#isAutomaticRiser <em>Automatic Riser</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getSuctionLoss <em>Suction Loss</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getNpshRequired <em>Npsh Required</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getSpeed <em>Speed</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getPower <em>Power</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getHeadCurve <em>Head Curve</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getEfficiencyCurve <em>Efficiency Curve</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getNpshCurve <em>Npsh Curve</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getSpeedPattern <em>Speed Pattern</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getModel <em>Model</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getInertia <em>Inertia</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getVesselAir <em>Vessel Air</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getVesselOrifice <em>Vessel Orifice</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getVesselVolume <em>Vessel Volume</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getAirValves <em>Air Valves</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getAirValveOutlet <em>Air Valve Outlet</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getHours <em>Hours</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#isExisting <em>Existing</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PumpImpl#getPowerLine <em>Power Line</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PumpImpl extends LinkImpl implements Pump {
	/**
	 * The default value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected static final Double DEPTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDepth() <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDepth()
	 * @generated
	 * @ordered
	 */
	protected Double depth = DEPTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getFlow() <em>Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlow()
	 * @generated
	 * @ordered
	 */
	protected static final Double FLOW_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFlow() <em>Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlow()
	 * @generated
	 * @ordered
	 */
	protected Double flow = FLOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getEfficiency() <em>Efficiency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEfficiency()
	 * @generated
	 * @ordered
	 */
	protected static final Double EFFICIENCY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEfficiency() <em>Efficiency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEfficiency()
	 * @generated
	 * @ordered
	 */
	protected Double efficiency = EFFICIENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getDuty() <em>Duty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDuty()
	 * @generated
	 * @ordered
	 */
	protected static final int DUTY_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getDuty() <em>Duty</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDuty()
	 * @generated
	 * @ordered
	 */
	protected int duty = DUTY_EDEFAULT;

	/**
	 * The default value of the '{@link #getStandby() <em>Standby</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandby()
	 * @generated
	 * @ordered
	 */
	protected static final int STANDBY_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getStandby() <em>Standby</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStandby()
	 * @generated
	 * @ordered
	 */
	protected int standby = STANDBY_EDEFAULT;

	/**
	 * The default value of the '{@link #getMotorCv() <em>Motor Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMotorCv()
	 * @generated
	 * @ordered
	 */
	protected static final Double MOTOR_CV_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMotorCv() <em>Motor Cv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMotorCv()
	 * @generated
	 * @ordered
	 */
	protected Double motorCv = MOTOR_CV_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRiser() <em>Riser</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRiser()
	 * @generated
	 * @ordered
	 */
	protected PipeType riser;

	/**
	 * The default value of the '{@link #isAutomaticRiser() <em>Automatic Riser</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAutomaticRiser()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AUTOMATIC_RISER_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAutomaticRiser() <em>Automatic Riser</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAutomaticRiser()
	 * @generated
	 * @ordered
	 */
	protected boolean automaticRiser = AUTOMATIC_RISER_EDEFAULT;

	/**
	 * The default value of the '{@link #getSuctionLoss() <em>Suction Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSuctionLoss()
	 * @generated
	 * @ordered
	 */
	protected static final Double SUCTION_LOSS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSuctionLoss() <em>Suction Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSuctionLoss()
	 * @generated
	 * @ordered
	 */
	protected Double suctionLoss = SUCTION_LOSS_EDEFAULT;

	/**
	 * The default value of the '{@link #getNpshRequired() <em>Npsh Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNpshRequired()
	 * @generated
	 * @ordered
	 */
	protected static final Double NPSH_REQUIRED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNpshRequired() <em>Npsh Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNpshRequired()
	 * @generated
	 * @ordered
	 */
	protected Double npshRequired = NPSH_REQUIRED_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpeed() <em>Speed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeed()
	 * @generated
	 * @ordered
	 */
	protected static final Double SPEED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSpeed() <em>Speed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeed()
	 * @generated
	 * @ordered
	 */
	protected Double speed = SPEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getPower() <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPower()
	 * @generated
	 * @ordered
	 */
	protected static final Double POWER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPower() <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPower()
	 * @generated
	 * @ordered
	 */
	protected Double power = POWER_EDEFAULT;

	/**
	 * The cached value of the '{@link #getHeadCurve() <em>Head Curve</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeadCurve()
	 * @generated
	 * @ordered
	 */
	protected Curve headCurve;

	/**
	 * The cached value of the '{@link #getEfficiencyCurve() <em>Efficiency Curve</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEfficiencyCurve()
	 * @generated
	 * @ordered
	 */
	protected Curve efficiencyCurve;

	/**
	 * The cached value of the '{@link #getNpshCurve() <em>Npsh Curve</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNpshCurve()
	 * @generated
	 * @ordered
	 */
	protected Curve npshCurve;

	/**
	 * The cached value of the '{@link #getSpeedPattern() <em>Speed Pattern</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpeedPattern()
	 * @generated
	 * @ordered
	 */
	protected Pattern speedPattern;

	/**
	 * The cached value of the '{@link #getModel() <em>Model</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected PumpModel model;

	/**
	 * The default value of the '{@link #getInertia() <em>Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInertia()
	 * @generated
	 * @ordered
	 */
	protected static final Double INERTIA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInertia() <em>Inertia</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInertia()
	 * @generated
	 * @ordered
	 */
	protected Double inertia = INERTIA_EDEFAULT;

	/**
	 * The default value of the '{@link #getVesselAir() <em>Vessel Air</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVesselAir()
	 * @generated
	 * @ordered
	 */
	protected static final Double VESSEL_AIR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVesselAir() <em>Vessel Air</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVesselAir()
	 * @generated
	 * @ordered
	 */
	protected Double vesselAir = VESSEL_AIR_EDEFAULT;

	/**
	 * The default value of the '{@link #getVesselOrifice() <em>Vessel Orifice</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVesselOrifice()
	 * @generated
	 * @ordered
	 */
	protected static final Double VESSEL_ORIFICE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVesselOrifice() <em>Vessel Orifice</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVesselOrifice()
	 * @generated
	 * @ordered
	 */
	protected Double vesselOrifice = VESSEL_ORIFICE_EDEFAULT;

	/**
	 * The default value of the '{@link #getVesselVolume() <em>Vessel Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVesselVolume()
	 * @generated
	 * @ordered
	 */
	protected static final Double VESSEL_VOLUME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVesselVolume() <em>Vessel Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVesselVolume()
	 * @generated
	 * @ordered
	 */
	protected Double vesselVolume = VESSEL_VOLUME_EDEFAULT;

	/**
	 * The default value of the '{@link #getAirValves() <em>Air Valves</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAirValves()
	 * @generated
	 * @ordered
	 */
	protected static final String AIR_VALVES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAirValves() <em>Air Valves</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAirValves()
	 * @generated
	 * @ordered
	 */
	protected String airValves = AIR_VALVES_EDEFAULT;

	/**
	 * The default value of the '{@link #getAirValveOutlet() <em>Air Valve Outlet</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAirValveOutlet()
	 * @generated
	 * @ordered
	 */
	protected static final Double AIR_VALVE_OUTLET_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAirValveOutlet() <em>Air Valve Outlet</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAirValveOutlet()
	 * @generated
	 * @ordered
	 */
	protected Double airValveOutlet = AIR_VALVE_OUTLET_EDEFAULT;

	/**
	 * The default value of the '{@link #getHours() <em>Hours</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHours()
	 * @generated
	 * @ordered
	 */
	protected static final Double HOURS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHours() <em>Hours</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHours()
	 * @generated
	 * @ordered
	 */
	protected Double hours = HOURS_EDEFAULT;

	/**
	 * The default value of the '{@link #isExisting() <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExisting()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EXISTING_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isExisting() <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExisting()
	 * @generated
	 * @ordered
	 */
	protected boolean existing = EXISTING_EDEFAULT;

	/**
	 * The default value of the '{@link #getPowerLine() <em>Power Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPowerLine()
	 * @generated
	 * @ordered
	 */
	protected static final Double POWER_LINE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPowerLine() <em>Power Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPowerLine()
	 * @generated
	 * @ordered
	 */
	protected Double powerLine = POWER_LINE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PumpImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.PUMP;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDepth() {
		return depth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDepth(Double newDepth) {
		Double oldDepth = depth;
		depth = newDepth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__DEPTH, oldDepth, depth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFlow() {
		return flow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlow(Double newFlow) {
		Double oldFlow = flow;
		flow = newFlow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__FLOW, oldFlow, flow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getEfficiency() {
		return efficiency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEfficiency(Double newEfficiency) {
		Double oldEfficiency = efficiency;
		efficiency = newEfficiency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__EFFICIENCY, oldEfficiency, efficiency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getDuty() {
		return duty;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDuty(int newDuty) {
		int oldDuty = duty;
		duty = newDuty;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__DUTY, oldDuty, duty));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStandby() {
		return standby;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStandby(int newStandby) {
		int oldStandby = standby;
		standby = newStandby;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__STANDBY, oldStandby, standby));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMotorCv() {
		return motorCv;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMotorCv(Double newMotorCv) {
		Double oldMotorCv = motorCv;
		motorCv = newMotorCv;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__MOTOR_CV, oldMotorCv, motorCv));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PipeType getRiser() {
		return riser;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRiser(PipeType newRiser) {
		PipeType oldRiser = riser;
		riser = newRiser;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__RISER, oldRiser, riser));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAutomaticRiser() {
		return automaticRiser;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAutomaticRiser(boolean newAutomaticRiser) {
		boolean oldAutomaticRiser = automaticRiser;
		automaticRiser = newAutomaticRiser;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__AUTOMATIC_RISER, oldAutomaticRiser, automaticRiser));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSuctionLoss() {
		return suctionLoss;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSuctionLoss(Double newSuctionLoss) {
		Double oldSuctionLoss = suctionLoss;
		suctionLoss = newSuctionLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__SUCTION_LOSS, oldSuctionLoss, suctionLoss));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getNpshRequired() {
		return npshRequired;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNpshRequired(Double newNpshRequired) {
		Double oldNpshRequired = npshRequired;
		npshRequired = newNpshRequired;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__NPSH_REQUIRED, oldNpshRequired, npshRequired));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSpeed() {
		return speed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpeed(Double newSpeed) {
		Double oldSpeed = speed;
		speed = newSpeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__SPEED, oldSpeed, speed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getPower() {
		return power;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPower(Double newPower) {
		Double oldPower = power;
		power = newPower;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__POWER, oldPower, power));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Curve getHeadCurve() {
		return headCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeadCurve(Curve newHeadCurve) {
		Curve oldHeadCurve = headCurve;
		headCurve = newHeadCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__HEAD_CURVE, oldHeadCurve, headCurve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Curve getEfficiencyCurve() {
		return efficiencyCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEfficiencyCurve(Curve newEfficiencyCurve) {
		Curve oldEfficiencyCurve = efficiencyCurve;
		efficiencyCurve = newEfficiencyCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__EFFICIENCY_CURVE, oldEfficiencyCurve, efficiencyCurve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Curve getNpshCurve() {
		return npshCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNpshCurve(Curve newNpshCurve) {
		Curve oldNpshCurve = npshCurve;
		npshCurve = newNpshCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__NPSH_CURVE, oldNpshCurve, npshCurve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Pattern getSpeedPattern() {
		return speedPattern;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpeedPattern(Pattern newSpeedPattern) {
		Pattern oldSpeedPattern = speedPattern;
		speedPattern = newSpeedPattern;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__SPEED_PATTERN, oldSpeedPattern, speedPattern));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PumpModel getModel() {
		return model;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setModel(PumpModel newModel) {
		PumpModel oldModel = model;
		model = newModel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__MODEL, oldModel, model));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getInertia() {
		return inertia;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInertia(Double newInertia) {
		Double oldInertia = inertia;
		inertia = newInertia;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__INERTIA, oldInertia, inertia));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getVesselAir() {
		return vesselAir;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVesselAir(Double newVesselAir) {
		Double oldVesselAir = vesselAir;
		vesselAir = newVesselAir;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__VESSEL_AIR, oldVesselAir, vesselAir));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getVesselOrifice() {
		return vesselOrifice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVesselOrifice(Double newVesselOrifice) {
		Double oldVesselOrifice = vesselOrifice;
		vesselOrifice = newVesselOrifice;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__VESSEL_ORIFICE, oldVesselOrifice, vesselOrifice));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getVesselVolume() {
		return vesselVolume;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVesselVolume(Double newVesselVolume) {
		Double oldVesselVolume = vesselVolume;
		vesselVolume = newVesselVolume;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__VESSEL_VOLUME, oldVesselVolume, vesselVolume));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAirValves() {
		return airValves;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAirValves(String newAirValves) {
		String oldAirValves = airValves;
		airValves = newAirValves;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__AIR_VALVES, oldAirValves, airValves));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getAirValveOutlet() {
		return airValveOutlet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAirValveOutlet(Double newAirValveOutlet) {
		Double oldAirValveOutlet = airValveOutlet;
		airValveOutlet = newAirValveOutlet;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__AIR_VALVE_OUTLET, oldAirValveOutlet, airValveOutlet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getHours() {
		return hours;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHours(Double newHours) {
		Double oldHours = hours;
		hours = newHours;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__HOURS, oldHours, hours));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isExisting() {
		return existing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExisting(boolean newExisting) {
		boolean oldExisting = existing;
		existing = newExisting;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__EXISTING, oldExisting, existing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getPowerLine() {
		return powerLine;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPowerLine(Double newPowerLine) {
		Double oldPowerLine = powerLine;
		powerLine = newPowerLine;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PUMP__POWER_LINE, oldPowerLine, powerLine));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.PUMP__DEPTH:
				return getDepth();
			case RamalPackage.PUMP__FLOW:
				return getFlow();
			case RamalPackage.PUMP__EFFICIENCY:
				return getEfficiency();
			case RamalPackage.PUMP__DUTY:
				return getDuty();
			case RamalPackage.PUMP__STANDBY:
				return getStandby();
			case RamalPackage.PUMP__MOTOR_CV:
				return getMotorCv();
			case RamalPackage.PUMP__RISER:
				return getRiser();
			case RamalPackage.PUMP__AUTOMATIC_RISER:
				return isAutomaticRiser();
			case RamalPackage.PUMP__SUCTION_LOSS:
				return getSuctionLoss();
			case RamalPackage.PUMP__NPSH_REQUIRED:
				return getNpshRequired();
			case RamalPackage.PUMP__SPEED:
				return getSpeed();
			case RamalPackage.PUMP__POWER:
				return getPower();
			case RamalPackage.PUMP__HEAD_CURVE:
				return getHeadCurve();
			case RamalPackage.PUMP__EFFICIENCY_CURVE:
				return getEfficiencyCurve();
			case RamalPackage.PUMP__NPSH_CURVE:
				return getNpshCurve();
			case RamalPackage.PUMP__SPEED_PATTERN:
				return getSpeedPattern();
			case RamalPackage.PUMP__MODEL:
				return getModel();
			case RamalPackage.PUMP__INERTIA:
				return getInertia();
			case RamalPackage.PUMP__VESSEL_AIR:
				return getVesselAir();
			case RamalPackage.PUMP__VESSEL_ORIFICE:
				return getVesselOrifice();
			case RamalPackage.PUMP__VESSEL_VOLUME:
				return getVesselVolume();
			case RamalPackage.PUMP__AIR_VALVES:
				return getAirValves();
			case RamalPackage.PUMP__AIR_VALVE_OUTLET:
				return getAirValveOutlet();
			case RamalPackage.PUMP__HOURS:
				return getHours();
			case RamalPackage.PUMP__EXISTING:
				return isExisting();
			case RamalPackage.PUMP__POWER_LINE:
				return getPowerLine();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RamalPackage.PUMP__DEPTH:
				setDepth((Double)newValue);
				return;
			case RamalPackage.PUMP__FLOW:
				setFlow((Double)newValue);
				return;
			case RamalPackage.PUMP__EFFICIENCY:
				setEfficiency((Double)newValue);
				return;
			case RamalPackage.PUMP__DUTY:
				setDuty((Integer)newValue);
				return;
			case RamalPackage.PUMP__STANDBY:
				setStandby((Integer)newValue);
				return;
			case RamalPackage.PUMP__MOTOR_CV:
				setMotorCv((Double)newValue);
				return;
			case RamalPackage.PUMP__RISER:
				setRiser((PipeType)newValue);
				return;
			case RamalPackage.PUMP__AUTOMATIC_RISER:
				setAutomaticRiser((Boolean)newValue);
				return;
			case RamalPackage.PUMP__SUCTION_LOSS:
				setSuctionLoss((Double)newValue);
				return;
			case RamalPackage.PUMP__NPSH_REQUIRED:
				setNpshRequired((Double)newValue);
				return;
			case RamalPackage.PUMP__SPEED:
				setSpeed((Double)newValue);
				return;
			case RamalPackage.PUMP__POWER:
				setPower((Double)newValue);
				return;
			case RamalPackage.PUMP__HEAD_CURVE:
				setHeadCurve((Curve)newValue);
				return;
			case RamalPackage.PUMP__EFFICIENCY_CURVE:
				setEfficiencyCurve((Curve)newValue);
				return;
			case RamalPackage.PUMP__NPSH_CURVE:
				setNpshCurve((Curve)newValue);
				return;
			case RamalPackage.PUMP__SPEED_PATTERN:
				setSpeedPattern((Pattern)newValue);
				return;
			case RamalPackage.PUMP__MODEL:
				setModel((PumpModel)newValue);
				return;
			case RamalPackage.PUMP__INERTIA:
				setInertia((Double)newValue);
				return;
			case RamalPackage.PUMP__VESSEL_AIR:
				setVesselAir((Double)newValue);
				return;
			case RamalPackage.PUMP__VESSEL_ORIFICE:
				setVesselOrifice((Double)newValue);
				return;
			case RamalPackage.PUMP__VESSEL_VOLUME:
				setVesselVolume((Double)newValue);
				return;
			case RamalPackage.PUMP__AIR_VALVES:
				setAirValves((String)newValue);
				return;
			case RamalPackage.PUMP__AIR_VALVE_OUTLET:
				setAirValveOutlet((Double)newValue);
				return;
			case RamalPackage.PUMP__HOURS:
				setHours((Double)newValue);
				return;
			case RamalPackage.PUMP__EXISTING:
				setExisting((Boolean)newValue);
				return;
			case RamalPackage.PUMP__POWER_LINE:
				setPowerLine((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case RamalPackage.PUMP__DEPTH:
				setDepth(DEPTH_EDEFAULT);
				return;
			case RamalPackage.PUMP__FLOW:
				setFlow(FLOW_EDEFAULT);
				return;
			case RamalPackage.PUMP__EFFICIENCY:
				setEfficiency(EFFICIENCY_EDEFAULT);
				return;
			case RamalPackage.PUMP__DUTY:
				setDuty(DUTY_EDEFAULT);
				return;
			case RamalPackage.PUMP__STANDBY:
				setStandby(STANDBY_EDEFAULT);
				return;
			case RamalPackage.PUMP__MOTOR_CV:
				setMotorCv(MOTOR_CV_EDEFAULT);
				return;
			case RamalPackage.PUMP__RISER:
				setRiser((PipeType)null);
				return;
			case RamalPackage.PUMP__AUTOMATIC_RISER:
				setAutomaticRiser(AUTOMATIC_RISER_EDEFAULT);
				return;
			case RamalPackage.PUMP__SUCTION_LOSS:
				setSuctionLoss(SUCTION_LOSS_EDEFAULT);
				return;
			case RamalPackage.PUMP__NPSH_REQUIRED:
				setNpshRequired(NPSH_REQUIRED_EDEFAULT);
				return;
			case RamalPackage.PUMP__SPEED:
				setSpeed(SPEED_EDEFAULT);
				return;
			case RamalPackage.PUMP__POWER:
				setPower(POWER_EDEFAULT);
				return;
			case RamalPackage.PUMP__HEAD_CURVE:
				setHeadCurve((Curve)null);
				return;
			case RamalPackage.PUMP__EFFICIENCY_CURVE:
				setEfficiencyCurve((Curve)null);
				return;
			case RamalPackage.PUMP__NPSH_CURVE:
				setNpshCurve((Curve)null);
				return;
			case RamalPackage.PUMP__SPEED_PATTERN:
				setSpeedPattern((Pattern)null);
				return;
			case RamalPackage.PUMP__MODEL:
				setModel((PumpModel)null);
				return;
			case RamalPackage.PUMP__INERTIA:
				setInertia(INERTIA_EDEFAULT);
				return;
			case RamalPackage.PUMP__VESSEL_AIR:
				setVesselAir(VESSEL_AIR_EDEFAULT);
				return;
			case RamalPackage.PUMP__VESSEL_ORIFICE:
				setVesselOrifice(VESSEL_ORIFICE_EDEFAULT);
				return;
			case RamalPackage.PUMP__VESSEL_VOLUME:
				setVesselVolume(VESSEL_VOLUME_EDEFAULT);
				return;
			case RamalPackage.PUMP__AIR_VALVES:
				setAirValves(AIR_VALVES_EDEFAULT);
				return;
			case RamalPackage.PUMP__AIR_VALVE_OUTLET:
				setAirValveOutlet(AIR_VALVE_OUTLET_EDEFAULT);
				return;
			case RamalPackage.PUMP__HOURS:
				setHours(HOURS_EDEFAULT);
				return;
			case RamalPackage.PUMP__EXISTING:
				setExisting(EXISTING_EDEFAULT);
				return;
			case RamalPackage.PUMP__POWER_LINE:
				setPowerLine(POWER_LINE_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case RamalPackage.PUMP__DEPTH:
				return DEPTH_EDEFAULT == null ? depth != null : !DEPTH_EDEFAULT.equals(depth);
			case RamalPackage.PUMP__FLOW:
				return FLOW_EDEFAULT == null ? flow != null : !FLOW_EDEFAULT.equals(flow);
			case RamalPackage.PUMP__EFFICIENCY:
				return EFFICIENCY_EDEFAULT == null ? efficiency != null : !EFFICIENCY_EDEFAULT.equals(efficiency);
			case RamalPackage.PUMP__DUTY:
				return duty != DUTY_EDEFAULT;
			case RamalPackage.PUMP__STANDBY:
				return standby != STANDBY_EDEFAULT;
			case RamalPackage.PUMP__MOTOR_CV:
				return MOTOR_CV_EDEFAULT == null ? motorCv != null : !MOTOR_CV_EDEFAULT.equals(motorCv);
			case RamalPackage.PUMP__RISER:
				return riser != null;
			case RamalPackage.PUMP__AUTOMATIC_RISER:
				return automaticRiser != AUTOMATIC_RISER_EDEFAULT;
			case RamalPackage.PUMP__SUCTION_LOSS:
				return SUCTION_LOSS_EDEFAULT == null ? suctionLoss != null : !SUCTION_LOSS_EDEFAULT.equals(suctionLoss);
			case RamalPackage.PUMP__NPSH_REQUIRED:
				return NPSH_REQUIRED_EDEFAULT == null ? npshRequired != null : !NPSH_REQUIRED_EDEFAULT.equals(npshRequired);
			case RamalPackage.PUMP__SPEED:
				return SPEED_EDEFAULT == null ? speed != null : !SPEED_EDEFAULT.equals(speed);
			case RamalPackage.PUMP__POWER:
				return POWER_EDEFAULT == null ? power != null : !POWER_EDEFAULT.equals(power);
			case RamalPackage.PUMP__HEAD_CURVE:
				return headCurve != null;
			case RamalPackage.PUMP__EFFICIENCY_CURVE:
				return efficiencyCurve != null;
			case RamalPackage.PUMP__NPSH_CURVE:
				return npshCurve != null;
			case RamalPackage.PUMP__SPEED_PATTERN:
				return speedPattern != null;
			case RamalPackage.PUMP__MODEL:
				return model != null;
			case RamalPackage.PUMP__INERTIA:
				return INERTIA_EDEFAULT == null ? inertia != null : !INERTIA_EDEFAULT.equals(inertia);
			case RamalPackage.PUMP__VESSEL_AIR:
				return VESSEL_AIR_EDEFAULT == null ? vesselAir != null : !VESSEL_AIR_EDEFAULT.equals(vesselAir);
			case RamalPackage.PUMP__VESSEL_ORIFICE:
				return VESSEL_ORIFICE_EDEFAULT == null ? vesselOrifice != null : !VESSEL_ORIFICE_EDEFAULT.equals(vesselOrifice);
			case RamalPackage.PUMP__VESSEL_VOLUME:
				return VESSEL_VOLUME_EDEFAULT == null ? vesselVolume != null : !VESSEL_VOLUME_EDEFAULT.equals(vesselVolume);
			case RamalPackage.PUMP__AIR_VALVES:
				return AIR_VALVES_EDEFAULT == null ? airValves != null : !AIR_VALVES_EDEFAULT.equals(airValves);
			case RamalPackage.PUMP__AIR_VALVE_OUTLET:
				return AIR_VALVE_OUTLET_EDEFAULT == null ? airValveOutlet != null : !AIR_VALVE_OUTLET_EDEFAULT.equals(airValveOutlet);
			case RamalPackage.PUMP__HOURS:
				return HOURS_EDEFAULT == null ? hours != null : !HOURS_EDEFAULT.equals(hours);
			case RamalPackage.PUMP__EXISTING:
				return existing != EXISTING_EDEFAULT;
			case RamalPackage.PUMP__POWER_LINE:
				return POWER_LINE_EDEFAULT == null ? powerLine != null : !POWER_LINE_EDEFAULT.equals(powerLine);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (depth: ");
		result.append(depth);
		result.append(", flow: ");
		result.append(flow);
		result.append(", efficiency: ");
		result.append(efficiency);
		result.append(", duty: ");
		result.append(duty);
		result.append(", standby: ");
		result.append(standby);
		result.append(", motorCv: ");
		result.append(motorCv);
		result.append(", automaticRiser: ");
		result.append(automaticRiser);
		result.append(", suctionLoss: ");
		result.append(suctionLoss);
		result.append(", npshRequired: ");
		result.append(npshRequired);
		result.append(", speed: ");
		result.append(speed);
		result.append(", power: ");
		result.append(power);
		result.append(", inertia: ");
		result.append(inertia);
		result.append(", vesselAir: ");
		result.append(vesselAir);
		result.append(", vesselOrifice: ");
		result.append(vesselOrifice);
		result.append(", vesselVolume: ");
		result.append(vesselVolume);
		result.append(", airValves: ");
		result.append(airValves);
		result.append(", airValveOutlet: ");
		result.append(airValveOutlet);
		result.append(", hours: ");
		result.append(hours);
		result.append(", existing: ");
		result.append(existing);
		result.append(", powerLine: ");
		result.append(powerLine);
		result.append(')');
		return result.toString();
	}

} //PumpImpl
