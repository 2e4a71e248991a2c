/**
 */
package org.ramal.model.internal.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.ramal.model.Backdrop;
import org.ramal.model.RamalPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Backdrop</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.BackdropImpl#getPath <em>Path</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.BackdropImpl#getMetresPerUnit <em>Metres Per Unit</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.BackdropImpl#getLayers <em>Layers</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.BackdropImpl#getPlacement <em>Placement</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.BackdropImpl#getCrs <em>Crs</em>}</li>
 * </ul>
 *
 * @generated
 */
public class BackdropImpl extends MinimalEObjectImpl.Container implements Backdrop {
	/**
	 * The default value of the '{@link #getPath() <em>Path</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPath()
	 * @generated
	 * @ordered
	 */
	protected static final String PATH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPath() <em>Path</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPath()
	 * @generated
	 * @ordered
	 */
	protected String path = PATH_EDEFAULT;

	/**
	 * The default value of the '{@link #getMetresPerUnit() <em>Metres Per Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMetresPerUnit()
	 * @generated
	 * @ordered
	 */
	protected static final double METRES_PER_UNIT_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getMetresPerUnit() <em>Metres Per Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMetresPerUnit()
	 * @generated
	 * @ordered
	 */
	protected double metresPerUnit = METRES_PER_UNIT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLayers() <em>Layers</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLayers()
	 * @generated
	 * @ordered
	 */
	protected EList<String> layers;

	/**
	 * The cached value of the '{@link #getPlacement() <em>Placement</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlacement()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> placement;

	/**
	 * The default value of the '{@link #getCrs() <em>Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrs()
	 * @generated
	 * @ordered
	 */
	protected static final String CRS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrs() <em>Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrs()
	 * @generated
	 * @ordered
	 */
	protected String crs = CRS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BackdropImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.BACKDROP;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPath() {
		return path;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPath(String newPath) {
		String oldPath = path;
		path = newPath;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.BACKDROP__PATH, oldPath, path));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMetresPerUnit() {
		return metresPerUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMetresPerUnit(double newMetresPerUnit) {
		double oldMetresPerUnit = metresPerUnit;
		metresPerUnit = newMetresPerUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.BACKDROP__METRES_PER_UNIT, oldMetresPerUnit, metresPerUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getLayers() {
		if (layers == null) {
			layers = new EDataTypeEList<String>(String.class, this, RamalPackage.BACKDROP__LAYERS);
		}
		return layers;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getPlacement() {
		if (placement == null) {
			placement = new EDataTypeEList<Double>(Double.class, this, RamalPackage.BACKDROP__PLACEMENT);
		}
		return placement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCrs() {
		return crs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrs(String newCrs) {
		String oldCrs = crs;
		crs = newCrs;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.BACKDROP__CRS, oldCrs, crs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.BACKDROP__PATH:
				return getPath();
			case RamalPackage.BACKDROP__METRES_PER_UNIT:
				return getMetresPerUnit();
			case RamalPackage.BACKDROP__LAYERS:
				return getLayers();
			case RamalPackage.BACKDROP__PLACEMENT:
				return getPlacement();
			case RamalPackage.BACKDROP__CRS:
				return getCrs();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RamalPackage.BACKDROP__PATH:
				setPath((String)newValue);
				return;
			case RamalPackage.BACKDROP__METRES_PER_UNIT:
				setMetresPerUnit((Double)newValue);
				return;
			case RamalPackage.BACKDROP__LAYERS:
				getLayers().clear();
				getLayers().addAll((Collection<? extends String>)newValue);
				return;
			case RamalPackage.BACKDROP__PLACEMENT:
				getPlacement().clear();
				getPlacement().addAll((Collection<? extends Double>)newValue);
				return;
			case RamalPackage.BACKDROP__CRS:
				setCrs((String)newValue);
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
			case RamalPackage.BACKDROP__PATH:
				setPath(PATH_EDEFAULT);
				return;
			case RamalPackage.BACKDROP__METRES_PER_UNIT:
				setMetresPerUnit(METRES_PER_UNIT_EDEFAULT);
				return;
			case RamalPackage.BACKDROP__LAYERS:
				getLayers().clear();
				return;
			case RamalPackage.BACKDROP__PLACEMENT:
				getPlacement().clear();
				return;
			case RamalPackage.BACKDROP__CRS:
				setCrs(CRS_EDEFAULT);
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
			case RamalPackage.BACKDROP__PATH:
				return PATH_EDEFAULT == null ? path != null : !PATH_EDEFAULT.equals(path);
			case RamalPackage.BACKDROP__METRES_PER_UNIT:
				return metresPerUnit != METRES_PER_UNIT_EDEFAULT;
			case RamalPackage.BACKDROP__LAYERS:
				return layers != null && !layers.isEmpty();
			case RamalPackage.BACKDROP__PLACEMENT:
				return placement != null && !placement.isEmpty();
			case RamalPackage.BACKDROP__CRS:
				return CRS_EDEFAULT == null ? crs != null : !CRS_EDEFAULT.equals(crs);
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
		result.append(" (path: ");
		result.append(path);
		result.append(", metresPerUnit: ");
		result.append(metresPerUnit);
		result.append(", layers: ");
		result.append(layers);
		result.append(", placement: ");
		result.append(placement);
		result.append(", crs: ");
		result.append(crs);
		result.append(')');
		return result.toString();
	}

} //BackdropImpl
