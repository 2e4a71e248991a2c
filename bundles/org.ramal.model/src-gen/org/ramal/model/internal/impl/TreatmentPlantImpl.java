/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.ramal.model.FilterKind;
import org.ramal.model.RamalPackage;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.WashKind;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Treatment Plant</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.TreatmentPlantImpl#getFilter <em>Filter</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.TreatmentPlantImpl#getFilters <em>Filters</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.TreatmentPlantImpl#getWash <em>Wash</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.TreatmentPlantImpl#getFilterArea <em>Filter Area</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.TreatmentPlantImpl#getWashVolume <em>Wash Volume</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.TreatmentPlantImpl#getContactVolume <em>Contact Volume</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.TreatmentPlantImpl#isExisting <em>Existing</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TreatmentPlantImpl extends NodeImpl implements TreatmentPlant {
	/**
	 * The default value of the '{@link #getFilter() <em>Filter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFilter()
	 * @generated
	 * @ordered
	 */
	protected static final FilterKind FILTER_EDEFAULT = FilterKind.UPFLOW;

	/**
	 * The cached value of the '{@link #getFilter() <em>Filter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFilter()
	 * @generated
	 * @ordered
	 */
	protected FilterKind filter = FILTER_EDEFAULT;

	/**
	 * The default value of the '{@link #getFilters() <em>Filters</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFilters()
	 * @generated
	 * @ordered
	 */
	protected static final int FILTERS_EDEFAULT = 2;

	/**
	 * The cached value of the '{@link #getFilters() <em>Filters</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFilters()
	 * @generated
	 * @ordered
	 */
	protected int filters = FILTERS_EDEFAULT;

	/**
	 * The default value of the '{@link #getWash() <em>Wash</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWash()
	 * @generated
	 * @ordered
	 */
	protected static final WashKind WASH_EDEFAULT = WashKind.PUMP;

	/**
	 * The cached value of the '{@link #getWash() <em>Wash</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWash()
	 * @generated
	 * @ordered
	 */
	protected WashKind wash = WASH_EDEFAULT;

	/**
	 * The default value of the '{@link #getFilterArea() <em>Filter Area</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFilterArea()
	 * @generated
	 * @ordered
	 */
	protected static final Double FILTER_AREA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFilterArea() <em>Filter Area</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFilterArea()
	 * @generated
	 * @ordered
	 */
	protected Double filterArea = FILTER_AREA_EDEFAULT;

	/**
	 * The default value of the '{@link #getWashVolume() <em>Wash Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWashVolume()
	 * @generated
	 * @ordered
	 */
	protected static final Double WASH_VOLUME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWashVolume() <em>Wash Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWashVolume()
	 * @generated
	 * @ordered
	 */
	protected Double washVolume = WASH_VOLUME_EDEFAULT;

	/**
	 * The default value of the '{@link #getContactVolume() <em>Contact Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getContactVolume()
	 * @generated
	 * @ordered
	 */
	protected static final Double CONTACT_VOLUME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getContactVolume() <em>Contact Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getContactVolume()
	 * @generated
	 * @ordered
	 */
	protected Double contactVolume = CONTACT_VOLUME_EDEFAULT;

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
	protected TreatmentPlantImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.TREATMENT_PLANT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public FilterKind getFilter() {
		return filter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFilter(FilterKind newFilter) {
		FilterKind oldFilter = filter;
		filter = newFilter == null ? FILTER_EDEFAULT : newFilter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TREATMENT_PLANT__FILTER, oldFilter, filter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFilters() {
		return filters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFilters(int newFilters) {
		int oldFilters = filters;
		filters = newFilters;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TREATMENT_PLANT__FILTERS, oldFilters, filters));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public WashKind getWash() {
		return wash;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWash(WashKind newWash) {
		WashKind oldWash = wash;
		wash = newWash == null ? WASH_EDEFAULT : newWash;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TREATMENT_PLANT__WASH, oldWash, wash));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFilterArea() {
		return filterArea;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFilterArea(Double newFilterArea) {
		Double oldFilterArea = filterArea;
		filterArea = newFilterArea;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TREATMENT_PLANT__FILTER_AREA, oldFilterArea, filterArea));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getWashVolume() {
		return washVolume;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWashVolume(Double newWashVolume) {
		Double oldWashVolume = washVolume;
		washVolume = newWashVolume;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TREATMENT_PLANT__WASH_VOLUME, oldWashVolume, washVolume));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getContactVolume() {
		return contactVolume;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setContactVolume(Double newContactVolume) {
		Double oldContactVolume = contactVolume;
		contactVolume = newContactVolume;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TREATMENT_PLANT__CONTACT_VOLUME, oldContactVolume, contactVolume));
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
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.TREATMENT_PLANT__EXISTING, oldExisting, existing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.TREATMENT_PLANT__FILTER:
				return getFilter();
			case RamalPackage.TREATMENT_PLANT__FILTERS:
				return getFilters();
			case RamalPackage.TREATMENT_PLANT__WASH:
				return getWash();
			case RamalPackage.TREATMENT_PLANT__FILTER_AREA:
				return getFilterArea();
			case RamalPackage.TREATMENT_PLANT__WASH_VOLUME:
				return getWashVolume();
			case RamalPackage.TREATMENT_PLANT__CONTACT_VOLUME:
				return getContactVolume();
			case RamalPackage.TREATMENT_PLANT__EXISTING:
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
			case RamalPackage.TREATMENT_PLANT__FILTER:
				setFilter((FilterKind)newValue);
				return;
			case RamalPackage.TREATMENT_PLANT__FILTERS:
				setFilters((Integer)newValue);
				return;
			case RamalPackage.TREATMENT_PLANT__WASH:
				setWash((WashKind)newValue);
				return;
			case RamalPackage.TREATMENT_PLANT__FILTER_AREA:
				setFilterArea((Double)newValue);
				return;
			case RamalPackage.TREATMENT_PLANT__WASH_VOLUME:
				setWashVolume((Double)newValue);
				return;
			case RamalPackage.TREATMENT_PLANT__CONTACT_VOLUME:
				setContactVolume((Double)newValue);
				return;
			case RamalPackage.TREATMENT_PLANT__EXISTING:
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
			case RamalPackage.TREATMENT_PLANT__FILTER:
				setFilter(FILTER_EDEFAULT);
				return;
			case RamalPackage.TREATMENT_PLANT__FILTERS:
				setFilters(FILTERS_EDEFAULT);
				return;
			case RamalPackage.TREATMENT_PLANT__WASH:
				setWash(WASH_EDEFAULT);
				return;
			case RamalPackage.TREATMENT_PLANT__FILTER_AREA:
				setFilterArea(FILTER_AREA_EDEFAULT);
				return;
			case RamalPackage.TREATMENT_PLANT__WASH_VOLUME:
				setWashVolume(WASH_VOLUME_EDEFAULT);
				return;
			case RamalPackage.TREATMENT_PLANT__CONTACT_VOLUME:
				setContactVolume(CONTACT_VOLUME_EDEFAULT);
				return;
			case RamalPackage.TREATMENT_PLANT__EXISTING:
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
			case RamalPackage.TREATMENT_PLANT__FILTER:
				return filter != FILTER_EDEFAULT;
			case RamalPackage.TREATMENT_PLANT__FILTERS:
				return filters != FILTERS_EDEFAULT;
			case RamalPackage.TREATMENT_PLANT__WASH:
				return wash != WASH_EDEFAULT;
			case RamalPackage.TREATMENT_PLANT__FILTER_AREA:
				return FILTER_AREA_EDEFAULT == null ? filterArea != null : !FILTER_AREA_EDEFAULT.equals(filterArea);
			case RamalPackage.TREATMENT_PLANT__WASH_VOLUME:
				return WASH_VOLUME_EDEFAULT == null ? washVolume != null : !WASH_VOLUME_EDEFAULT.equals(washVolume);
			case RamalPackage.TREATMENT_PLANT__CONTACT_VOLUME:
				return CONTACT_VOLUME_EDEFAULT == null ? contactVolume != null : !CONTACT_VOLUME_EDEFAULT.equals(contactVolume);
			case RamalPackage.TREATMENT_PLANT__EXISTING:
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
		result.append(" (filter: ");
		result.append(filter);
		result.append(", filters: ");
		result.append(filters);
		result.append(", wash: ");
		result.append(wash);
		result.append(", filterArea: ");
		result.append(filterArea);
		result.append(", washVolume: ");
		result.append(washVolume);
		result.append(", contactVolume: ");
		result.append(contactVolume);
		result.append(", existing: ");
		result.append(existing);
		result.append(')');
		return result.toString();
	}

} //TreatmentPlantImpl
