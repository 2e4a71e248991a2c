/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.ramal.model.PriceKind;
import org.ramal.model.PriceTable;
import org.ramal.model.RamalPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Price Table</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.PriceTableImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PriceTableImpl#getState <em>State</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PriceTableImpl#getMonth <em>Month</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PriceTableImpl#getRegime <em>Regime</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PriceTableImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PriceTableImpl#isIllustrative <em>Illustrative</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PriceTableImpl#getData <em>Data</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PriceTableImpl#isOwnNumbering <em>Own Numbering</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.PriceTableImpl#getParts <em>Parts</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PriceTableImpl extends MinimalEObjectImpl.Container implements PriceTable {
	/**
	 * The default value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected String source = SOURCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getState() <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getState()
	 * @generated
	 * @ordered
	 */
	protected static final String STATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getState() <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getState()
	 * @generated
	 * @ordered
	 */
	protected String state = STATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMonth() <em>Month</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMonth()
	 * @generated
	 * @ordered
	 */
	protected static final String MONTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMonth() <em>Month</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMonth()
	 * @generated
	 * @ordered
	 */
	protected String month = MONTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getRegime() <em>Regime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegime()
	 * @generated
	 * @ordered
	 */
	protected static final String REGIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRegime() <em>Regime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegime()
	 * @generated
	 * @ordered
	 */
	protected String regime = REGIME_EDEFAULT;

	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final PriceKind KIND_EDEFAULT = PriceKind.ANY;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected PriceKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #isIllustrative() <em>Illustrative</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isIllustrative()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ILLUSTRATIVE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isIllustrative() <em>Illustrative</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isIllustrative()
	 * @generated
	 * @ordered
	 */
	protected boolean illustrative = ILLUSTRATIVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getData() <em>Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getData()
	 * @generated
	 * @ordered
	 */
	protected static final String DATA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getData() <em>Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getData()
	 * @generated
	 * @ordered
	 */
	protected String data = DATA_EDEFAULT;

	/**
	 * The default value of the '{@link #isOwnNumbering() <em>Own Numbering</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOwnNumbering()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OWN_NUMBERING_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOwnNumbering() <em>Own Numbering</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOwnNumbering()
	 * @generated
	 * @ordered
	 */
	protected boolean ownNumbering = OWN_NUMBERING_EDEFAULT;

	/**
	 * The default value of the '{@link #getParts() <em>Parts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParts()
	 * @generated
	 * @ordered
	 */
	protected static final String PARTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getParts() <em>Parts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParts()
	 * @generated
	 * @ordered
	 */
	protected String parts = PARTS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PriceTableImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.PRICE_TABLE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(String newSource) {
		String oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PRICE_TABLE__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getState() {
		return state;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setState(String newState) {
		String oldState = state;
		state = newState;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PRICE_TABLE__STATE, oldState, state));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMonth() {
		return month;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMonth(String newMonth) {
		String oldMonth = month;
		month = newMonth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PRICE_TABLE__MONTH, oldMonth, month));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRegime() {
		return regime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRegime(String newRegime) {
		String oldRegime = regime;
		regime = newRegime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PRICE_TABLE__REGIME, oldRegime, regime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PriceKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(PriceKind newKind) {
		PriceKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PRICE_TABLE__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isIllustrative() {
		return illustrative;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIllustrative(boolean newIllustrative) {
		boolean oldIllustrative = illustrative;
		illustrative = newIllustrative;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PRICE_TABLE__ILLUSTRATIVE, oldIllustrative, illustrative));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getData() {
		return data;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setData(String newData) {
		String oldData = data;
		data = newData;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PRICE_TABLE__DATA, oldData, data));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOwnNumbering() {
		return ownNumbering;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOwnNumbering(boolean newOwnNumbering) {
		boolean oldOwnNumbering = ownNumbering;
		ownNumbering = newOwnNumbering;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PRICE_TABLE__OWN_NUMBERING, oldOwnNumbering, ownNumbering));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getParts() {
		return parts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setParts(String newParts) {
		String oldParts = parts;
		parts = newParts;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PRICE_TABLE__PARTS, oldParts, parts));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.PRICE_TABLE__SOURCE:
				return getSource();
			case RamalPackage.PRICE_TABLE__STATE:
				return getState();
			case RamalPackage.PRICE_TABLE__MONTH:
				return getMonth();
			case RamalPackage.PRICE_TABLE__REGIME:
				return getRegime();
			case RamalPackage.PRICE_TABLE__KIND:
				return getKind();
			case RamalPackage.PRICE_TABLE__ILLUSTRATIVE:
				return isIllustrative();
			case RamalPackage.PRICE_TABLE__DATA:
				return getData();
			case RamalPackage.PRICE_TABLE__OWN_NUMBERING:
				return isOwnNumbering();
			case RamalPackage.PRICE_TABLE__PARTS:
				return getParts();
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
			case RamalPackage.PRICE_TABLE__SOURCE:
				setSource((String)newValue);
				return;
			case RamalPackage.PRICE_TABLE__STATE:
				setState((String)newValue);
				return;
			case RamalPackage.PRICE_TABLE__MONTH:
				setMonth((String)newValue);
				return;
			case RamalPackage.PRICE_TABLE__REGIME:
				setRegime((String)newValue);
				return;
			case RamalPackage.PRICE_TABLE__KIND:
				setKind((PriceKind)newValue);
				return;
			case RamalPackage.PRICE_TABLE__ILLUSTRATIVE:
				setIllustrative((Boolean)newValue);
				return;
			case RamalPackage.PRICE_TABLE__DATA:
				setData((String)newValue);
				return;
			case RamalPackage.PRICE_TABLE__OWN_NUMBERING:
				setOwnNumbering((Boolean)newValue);
				return;
			case RamalPackage.PRICE_TABLE__PARTS:
				setParts((String)newValue);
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
			case RamalPackage.PRICE_TABLE__SOURCE:
				setSource(SOURCE_EDEFAULT);
				return;
			case RamalPackage.PRICE_TABLE__STATE:
				setState(STATE_EDEFAULT);
				return;
			case RamalPackage.PRICE_TABLE__MONTH:
				setMonth(MONTH_EDEFAULT);
				return;
			case RamalPackage.PRICE_TABLE__REGIME:
				setRegime(REGIME_EDEFAULT);
				return;
			case RamalPackage.PRICE_TABLE__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case RamalPackage.PRICE_TABLE__ILLUSTRATIVE:
				setIllustrative(ILLUSTRATIVE_EDEFAULT);
				return;
			case RamalPackage.PRICE_TABLE__DATA:
				setData(DATA_EDEFAULT);
				return;
			case RamalPackage.PRICE_TABLE__OWN_NUMBERING:
				setOwnNumbering(OWN_NUMBERING_EDEFAULT);
				return;
			case RamalPackage.PRICE_TABLE__PARTS:
				setParts(PARTS_EDEFAULT);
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
			case RamalPackage.PRICE_TABLE__SOURCE:
				return SOURCE_EDEFAULT == null ? source != null : !SOURCE_EDEFAULT.equals(source);
			case RamalPackage.PRICE_TABLE__STATE:
				return STATE_EDEFAULT == null ? state != null : !STATE_EDEFAULT.equals(state);
			case RamalPackage.PRICE_TABLE__MONTH:
				return MONTH_EDEFAULT == null ? month != null : !MONTH_EDEFAULT.equals(month);
			case RamalPackage.PRICE_TABLE__REGIME:
				return REGIME_EDEFAULT == null ? regime != null : !REGIME_EDEFAULT.equals(regime);
			case RamalPackage.PRICE_TABLE__KIND:
				return kind != KIND_EDEFAULT;
			case RamalPackage.PRICE_TABLE__ILLUSTRATIVE:
				return illustrative != ILLUSTRATIVE_EDEFAULT;
			case RamalPackage.PRICE_TABLE__DATA:
				return DATA_EDEFAULT == null ? data != null : !DATA_EDEFAULT.equals(data);
			case RamalPackage.PRICE_TABLE__OWN_NUMBERING:
				return ownNumbering != OWN_NUMBERING_EDEFAULT;
			case RamalPackage.PRICE_TABLE__PARTS:
				return PARTS_EDEFAULT == null ? parts != null : !PARTS_EDEFAULT.equals(parts);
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
		result.append(" (source: ");
		result.append(source);
		result.append(", state: ");
		result.append(state);
		result.append(", month: ");
		result.append(month);
		result.append(", regime: ");
		result.append(regime);
		result.append(", kind: ");
		result.append(kind);
		result.append(", illustrative: ");
		result.append(illustrative);
		result.append(", data: ");
		result.append(data);
		result.append(", ownNumbering: ");
		result.append(ownNumbering);
		result.append(", parts: ");
		result.append(parts);
		result.append(')');
		return result.toString();
	}

} //PriceTableImpl
