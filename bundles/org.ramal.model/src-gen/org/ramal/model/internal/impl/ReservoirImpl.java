/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.ramal.model.Curve;
import org.ramal.model.RamalPackage;
import org.ramal.model.Reservoir;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Reservoir</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#getVolume <em>Volume</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#getDiameter <em>Diameter</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#isAutomaticDiameter <em>Automatic Diameter</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#getShaft <em>Shaft</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#getMinDepth <em>Min Depth</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#getMaxDepth <em>Max Depth</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#getInitialDepth <em>Initial Depth</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#getSlab <em>Slab</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#getInletLevel <em>Inlet Level</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#getVolumeCurve <em>Volume Curve</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#getMinVolume <em>Min Volume</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#isOverflow <em>Overflow</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ReservoirImpl#isExisting <em>Existing</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ReservoirImpl extends NodeImpl implements Reservoir {
	/**
	 * The default value of the '{@link #getVolume() <em>Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVolume()
	 * @generated
	 * @ordered
	 */
	protected static final Double VOLUME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVolume() <em>Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVolume()
	 * @generated
	 * @ordered
	 */
	protected Double volume = VOLUME_EDEFAULT;

	/**
	 * The default value of the '{@link #getDiameter() <em>Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final Double DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDiameter() <em>Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiameter()
	 * @generated
	 * @ordered
	 */
	protected Double diameter = DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #isAutomaticDiameter() <em>Automatic Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAutomaticDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AUTOMATIC_DIAMETER_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAutomaticDiameter() <em>Automatic Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAutomaticDiameter()
	 * @generated
	 * @ordered
	 */
	protected boolean automaticDiameter = AUTOMATIC_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getShaft() <em>Shaft</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShaft()
	 * @generated
	 * @ordered
	 */
	protected static final Double SHAFT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getShaft() <em>Shaft</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShaft()
	 * @generated
	 * @ordered
	 */
	protected Double shaft = SHAFT_EDEFAULT;

	/**
	 * The default value of the '{@link #getMinDepth() <em>Min Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinDepth()
	 * @generated
	 * @ordered
	 */
	protected static final Double MIN_DEPTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMinDepth() <em>Min Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinDepth()
	 * @generated
	 * @ordered
	 */
	protected Double minDepth = MIN_DEPTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxDepth() <em>Max Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxDepth()
	 * @generated
	 * @ordered
	 */
	protected static final Double MAX_DEPTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaxDepth() <em>Max Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxDepth()
	 * @generated
	 * @ordered
	 */
	protected Double maxDepth = MAX_DEPTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getInitialDepth() <em>Initial Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInitialDepth()
	 * @generated
	 * @ordered
	 */
	protected static final Double INITIAL_DEPTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInitialDepth() <em>Initial Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInitialDepth()
	 * @generated
	 * @ordered
	 */
	protected Double initialDepth = INITIAL_DEPTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getSlab() <em>Slab</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSlab()
	 * @generated
	 * @ordered
	 */
	protected static final Double SLAB_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSlab() <em>Slab</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSlab()
	 * @generated
	 * @ordered
	 */
	protected Double slab = SLAB_EDEFAULT;

	/**
	 * The default value of the '{@link #getInletLevel() <em>Inlet Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInletLevel()
	 * @generated
	 * @ordered
	 */
	protected static final Double INLET_LEVEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInletLevel() <em>Inlet Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInletLevel()
	 * @generated
	 * @ordered
	 */
	protected Double inletLevel = INLET_LEVEL_EDEFAULT;

	/**
	 * The cached value of the '{@link #getVolumeCurve() <em>Volume Curve</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVolumeCurve()
	 * @generated
	 * @ordered
	 */
	protected Curve volumeCurve;

	/**
	 * The default value of the '{@link #getMinVolume() <em>Min Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinVolume()
	 * @generated
	 * @ordered
	 */
	protected static final Double MIN_VOLUME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMinVolume() <em>Min Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinVolume()
	 * @generated
	 * @ordered
	 */
	protected Double minVolume = MIN_VOLUME_EDEFAULT;

	/**
	 * The default value of the '{@link #isOverflow() <em>Overflow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOverflow()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OVERFLOW_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOverflow() <em>Overflow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOverflow()
	 * @generated
	 * @ordered
	 */
	protected boolean overflow = OVERFLOW_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ReservoirImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.RESERVOIR;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getVolume() {
		return volume;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVolume(Double newVolume) {
		Double oldVolume = volume;
		volume = newVolume;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__VOLUME, oldVolume, volume));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getDiameter() {
		return diameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDiameter(Double newDiameter) {
		Double oldDiameter = diameter;
		diameter = newDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__DIAMETER, oldDiameter, diameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAutomaticDiameter() {
		return automaticDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAutomaticDiameter(boolean newAutomaticDiameter) {
		boolean oldAutomaticDiameter = automaticDiameter;
		automaticDiameter = newAutomaticDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__AUTOMATIC_DIAMETER, oldAutomaticDiameter, automaticDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getShaft() {
		return shaft;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setShaft(Double newShaft) {
		Double oldShaft = shaft;
		shaft = newShaft;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__SHAFT, oldShaft, shaft));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMinDepth() {
		return minDepth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinDepth(Double newMinDepth) {
		Double oldMinDepth = minDepth;
		minDepth = newMinDepth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__MIN_DEPTH, oldMinDepth, minDepth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMaxDepth() {
		return maxDepth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxDepth(Double newMaxDepth) {
		Double oldMaxDepth = maxDepth;
		maxDepth = newMaxDepth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__MAX_DEPTH, oldMaxDepth, maxDepth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getInitialDepth() {
		return initialDepth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInitialDepth(Double newInitialDepth) {
		Double oldInitialDepth = initialDepth;
		initialDepth = newInitialDepth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__INITIAL_DEPTH, oldInitialDepth, initialDepth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getSlab() {
		return slab;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSlab(Double newSlab) {
		Double oldSlab = slab;
		slab = newSlab;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__SLAB, oldSlab, slab));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getInletLevel() {
		return inletLevel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInletLevel(Double newInletLevel) {
		Double oldInletLevel = inletLevel;
		inletLevel = newInletLevel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__INLET_LEVEL, oldInletLevel, inletLevel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Curve getVolumeCurve() {
		return volumeCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVolumeCurve(Curve newVolumeCurve) {
		Curve oldVolumeCurve = volumeCurve;
		volumeCurve = newVolumeCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__VOLUME_CURVE, oldVolumeCurve, volumeCurve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMinVolume() {
		return minVolume;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinVolume(Double newMinVolume) {
		Double oldMinVolume = minVolume;
		minVolume = newMinVolume;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__MIN_VOLUME, oldMinVolume, minVolume));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOverflow() {
		return overflow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOverflow(boolean newOverflow) {
		boolean oldOverflow = overflow;
		overflow = newOverflow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__OVERFLOW, oldOverflow, overflow));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.RESERVOIR__EXISTING, oldExisting, existing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.RESERVOIR__VOLUME:
				return getVolume();
			case RamalPackage.RESERVOIR__DIAMETER:
				return getDiameter();
			case RamalPackage.RESERVOIR__AUTOMATIC_DIAMETER:
				return isAutomaticDiameter();
			case RamalPackage.RESERVOIR__SHAFT:
				return getShaft();
			case RamalPackage.RESERVOIR__MIN_DEPTH:
				return getMinDepth();
			case RamalPackage.RESERVOIR__MAX_DEPTH:
				return getMaxDepth();
			case RamalPackage.RESERVOIR__INITIAL_DEPTH:
				return getInitialDepth();
			case RamalPackage.RESERVOIR__SLAB:
				return getSlab();
			case RamalPackage.RESERVOIR__INLET_LEVEL:
				return getInletLevel();
			case RamalPackage.RESERVOIR__VOLUME_CURVE:
				return getVolumeCurve();
			case RamalPackage.RESERVOIR__MIN_VOLUME:
				return getMinVolume();
			case RamalPackage.RESERVOIR__OVERFLOW:
				return isOverflow();
			case RamalPackage.RESERVOIR__EXISTING:
				return isExisting();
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
			case RamalPackage.RESERVOIR__VOLUME:
				setVolume((Double)newValue);
				return;
			case RamalPackage.RESERVOIR__DIAMETER:
				setDiameter((Double)newValue);
				return;
			case RamalPackage.RESERVOIR__AUTOMATIC_DIAMETER:
				setAutomaticDiameter((Boolean)newValue);
				return;
			case RamalPackage.RESERVOIR__SHAFT:
				setShaft((Double)newValue);
				return;
			case RamalPackage.RESERVOIR__MIN_DEPTH:
				setMinDepth((Double)newValue);
				return;
			case RamalPackage.RESERVOIR__MAX_DEPTH:
				setMaxDepth((Double)newValue);
				return;
			case RamalPackage.RESERVOIR__INITIAL_DEPTH:
				setInitialDepth((Double)newValue);
				return;
			case RamalPackage.RESERVOIR__SLAB:
				setSlab((Double)newValue);
				return;
			case RamalPackage.RESERVOIR__INLET_LEVEL:
				setInletLevel((Double)newValue);
				return;
			case RamalPackage.RESERVOIR__VOLUME_CURVE:
				setVolumeCurve((Curve)newValue);
				return;
			case RamalPackage.RESERVOIR__MIN_VOLUME:
				setMinVolume((Double)newValue);
				return;
			case RamalPackage.RESERVOIR__OVERFLOW:
				setOverflow((Boolean)newValue);
				return;
			case RamalPackage.RESERVOIR__EXISTING:
				setExisting((Boolean)newValue);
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
			case RamalPackage.RESERVOIR__VOLUME:
				setVolume(VOLUME_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__DIAMETER:
				setDiameter(DIAMETER_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__AUTOMATIC_DIAMETER:
				setAutomaticDiameter(AUTOMATIC_DIAMETER_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__SHAFT:
				setShaft(SHAFT_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__MIN_DEPTH:
				setMinDepth(MIN_DEPTH_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__MAX_DEPTH:
				setMaxDepth(MAX_DEPTH_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__INITIAL_DEPTH:
				setInitialDepth(INITIAL_DEPTH_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__SLAB:
				setSlab(SLAB_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__INLET_LEVEL:
				setInletLevel(INLET_LEVEL_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__VOLUME_CURVE:
				setVolumeCurve((Curve)null);
				return;
			case RamalPackage.RESERVOIR__MIN_VOLUME:
				setMinVolume(MIN_VOLUME_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__OVERFLOW:
				setOverflow(OVERFLOW_EDEFAULT);
				return;
			case RamalPackage.RESERVOIR__EXISTING:
				setExisting(EXISTING_EDEFAULT);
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
			case RamalPackage.RESERVOIR__VOLUME:
				return VOLUME_EDEFAULT == null ? volume != null : !VOLUME_EDEFAULT.equals(volume);
			case RamalPackage.RESERVOIR__DIAMETER:
				return DIAMETER_EDEFAULT == null ? diameter != null : !DIAMETER_EDEFAULT.equals(diameter);
			case RamalPackage.RESERVOIR__AUTOMATIC_DIAMETER:
				return automaticDiameter != AUTOMATIC_DIAMETER_EDEFAULT;
			case RamalPackage.RESERVOIR__SHAFT:
				return SHAFT_EDEFAULT == null ? shaft != null : !SHAFT_EDEFAULT.equals(shaft);
			case RamalPackage.RESERVOIR__MIN_DEPTH:
				return MIN_DEPTH_EDEFAULT == null ? minDepth != null : !MIN_DEPTH_EDEFAULT.equals(minDepth);
			case RamalPackage.RESERVOIR__MAX_DEPTH:
				return MAX_DEPTH_EDEFAULT == null ? maxDepth != null : !MAX_DEPTH_EDEFAULT.equals(maxDepth);
			case RamalPackage.RESERVOIR__INITIAL_DEPTH:
				return INITIAL_DEPTH_EDEFAULT == null ? initialDepth != null : !INITIAL_DEPTH_EDEFAULT.equals(initialDepth);
			case RamalPackage.RESERVOIR__SLAB:
				return SLAB_EDEFAULT == null ? slab != null : !SLAB_EDEFAULT.equals(slab);
			case RamalPackage.RESERVOIR__INLET_LEVEL:
				return INLET_LEVEL_EDEFAULT == null ? inletLevel != null : !INLET_LEVEL_EDEFAULT.equals(inletLevel);
			case RamalPackage.RESERVOIR__VOLUME_CURVE:
				return volumeCurve != null;
			case RamalPackage.RESERVOIR__MIN_VOLUME:
				return MIN_VOLUME_EDEFAULT == null ? minVolume != null : !MIN_VOLUME_EDEFAULT.equals(minVolume);
			case RamalPackage.RESERVOIR__OVERFLOW:
				return overflow != OVERFLOW_EDEFAULT;
			case RamalPackage.RESERVOIR__EXISTING:
				return existing != EXISTING_EDEFAULT;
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
		result.append(" (volume: ");
		result.append(volume);
		result.append(", diameter: ");
		result.append(diameter);
		result.append(", automaticDiameter: ");
		result.append(automaticDiameter);
		result.append(", shaft: ");
		result.append(shaft);
		result.append(", minDepth: ");
		result.append(minDepth);
		result.append(", maxDepth: ");
		result.append(maxDepth);
		result.append(", initialDepth: ");
		result.append(initialDepth);
		result.append(", slab: ");
		result.append(slab);
		result.append(", inletLevel: ");
		result.append(inletLevel);
		result.append(", minVolume: ");
		result.append(minVolume);
		result.append(", overflow: ");
		result.append(overflow);
		result.append(", existing: ");
		result.append(existing);
		result.append(')');
		return result.toString();
	}

} //ReservoirImpl
