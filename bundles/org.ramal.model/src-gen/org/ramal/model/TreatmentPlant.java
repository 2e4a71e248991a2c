/**
 */
package org.ramal.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Treatment Plant</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A compact plant at the end of a raw-water main, beside the reservoir that it fills.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.TreatmentPlant#getFilter <em>Filter</em>}</li>
 *   <li>{@link org.ramal.model.TreatmentPlant#getFilters <em>Filters</em>}</li>
 *   <li>{@link org.ramal.model.TreatmentPlant#getWash <em>Wash</em>}</li>
 *   <li>{@link org.ramal.model.TreatmentPlant#getFilterArea <em>Filter Area</em>}</li>
 *   <li>{@link org.ramal.model.TreatmentPlant#getWashVolume <em>Wash Volume</em>}</li>
 *   <li>{@link org.ramal.model.TreatmentPlant#getContactVolume <em>Contact Volume</em>}</li>
 *   <li>{@link org.ramal.model.TreatmentPlant#isExisting <em>Existing</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getTreatmentPlant()
 * @model
 * @generated
 */
public interface TreatmentPlant extends Node {
	/**
	 * Returns the value of the '<em><b>Filter</b></em>' attribute.
	 * The literals are from the enumeration {@link org.ramal.model.FilterKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The kind of its filters, which gives their rate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Filter</em>' attribute.
	 * @see org.ramal.model.FilterKind
	 * @see #setFilter(FilterKind)
	 * @see org.ramal.model.RamalPackage#getTreatmentPlant_Filter()
	 * @model
	 * @generated
	 */
	FilterKind getFilter();

	/**
	 * Sets the value of the '{@link org.ramal.model.TreatmentPlant#getFilter <em>Filter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Filter</em>' attribute.
	 * @see org.ramal.model.FilterKind
	 * @see #getFilter()
	 * @generated
	 */
	void setFilter(FilterKind value);

	/**
	 * Returns the value of the '<em><b>Filters</b></em>' attribute.
	 * The default value is <code>"2"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many filters work side by side.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Filters</em>' attribute.
	 * @see #setFilters(int)
	 * @see org.ramal.model.RamalPackage#getTreatmentPlant_Filters()
	 * @model default="2"
	 *        annotation="urn:ramal:field range='[1,20]'"
	 * @generated
	 */
	int getFilters();

	/**
	 * Sets the value of the '{@link org.ramal.model.TreatmentPlant#getFilters <em>Filters</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Filters</em>' attribute.
	 * @see #getFilters()
	 * @generated
	 */
	void setFilters(int value);

	/**
	 * Returns the value of the '<em><b>Wash</b></em>' attribute.
	 * The literals are from the enumeration {@link org.ramal.model.WashKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What drives the backwash.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wash</em>' attribute.
	 * @see org.ramal.model.WashKind
	 * @see #setWash(WashKind)
	 * @see org.ramal.model.RamalPackage#getTreatmentPlant_Wash()
	 * @model
	 * @generated
	 */
	WashKind getWash();

	/**
	 * Sets the value of the '{@link org.ramal.model.TreatmentPlant#getWash <em>Wash</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wash</em>' attribute.
	 * @see org.ramal.model.WashKind
	 * @see #getWash()
	 * @generated
	 */
	void setWash(WashKind value);

	/**
	 * Returns the value of the '<em><b>Filter Area</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The adopted area of all the filters together.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Filter Area</em>' attribute.
	 * @see #setFilterArea(Double)
	 * @see org.ramal.model.RamalPackage#getTreatmentPlant_FilterArea()
	 * @model annotation="urn:ramal:field unit='m2' range='(0,)'"
	 * @generated
	 */
	Double getFilterArea();

	/**
	 * Sets the value of the '{@link org.ramal.model.TreatmentPlant#getFilterArea <em>Filter Area</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Filter Area</em>' attribute.
	 * @see #getFilterArea()
	 * @generated
	 */
	void setFilterArea(Double value);

	/**
	 * Returns the value of the '<em><b>Wash Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The adopted volume of the tank of wash water.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wash Volume</em>' attribute.
	 * @see #setWashVolume(Double)
	 * @see org.ramal.model.RamalPackage#getTreatmentPlant_WashVolume()
	 * @model annotation="urn:ramal:field unit='m3' range='(0,)'"
	 * @generated
	 */
	Double getWashVolume();

	/**
	 * Sets the value of the '{@link org.ramal.model.TreatmentPlant#getWashVolume <em>Wash Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wash Volume</em>' attribute.
	 * @see #getWashVolume()
	 * @generated
	 */
	void setWashVolume(Double value);

	/**
	 * Returns the value of the '<em><b>Contact Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The adopted volume of the contact tank.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Contact Volume</em>' attribute.
	 * @see #setContactVolume(Double)
	 * @see org.ramal.model.RamalPackage#getTreatmentPlant_ContactVolume()
	 * @model annotation="urn:ramal:field unit='m3' range='(0,)'"
	 * @generated
	 */
	Double getContactVolume();

	/**
	 * Sets the value of the '{@link org.ramal.model.TreatmentPlant#getContactVolume <em>Contact Volume</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Contact Volume</em>' attribute.
	 * @see #getContactVolume()
	 * @generated
	 */
	void setContactVolume(Double value);

	/**
	 * Returns the value of the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * It is there already, so it is checked and not bought.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Existing</em>' attribute.
	 * @see #setExisting(boolean)
	 * @see org.ramal.model.RamalPackage#getTreatmentPlant_Existing()
	 * @model
	 * @generated
	 */
	boolean isExisting();

	/**
	 * Sets the value of the '{@link org.ramal.model.TreatmentPlant#isExisting <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Existing</em>' attribute.
	 * @see #isExisting()
	 * @generated
	 */
	void setExisting(boolean value);

} // TreatmentPlant
