/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pipe Type</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One size and class of pipe.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.PipeType#getFamily <em>Family</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getPressureClass <em>Pressure Class</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getSeries <em>Series</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getDn <em>Dn</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getOuterDiameter <em>Outer Diameter</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getWall <em>Wall</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getBore <em>Bore</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getRating <em>Rating</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getHazenWilliams <em>Hazen Williams</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getRoughness <em>Roughness</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getSurgeFactor <em>Surge Factor</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getBarLength <em>Bar Length</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getCode <em>Code</em>}</li>
 *   <li>{@link org.ramal.model.PipeType#getCodes <em>Codes</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getPipeType()
 * @model
 * @generated
 */
public interface PipeType extends Identified {
	/**
	 * Returns the value of the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The product line, such as PVC PBA. Types of one family and DN can replace each other.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Family</em>' attribute.
	 * @see #setFamily(String)
	 * @see org.ramal.model.RamalPackage#getPipeType_Family()
	 * @model
	 * @generated
	 */
	String getFamily();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getFamily <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Family</em>' attribute.
	 * @see #getFamily()
	 * @generated
	 */
	void setFamily(String value);

	/**
	 * Returns the value of the '<em><b>Pressure Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The class within the family, such as CL 12.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pressure Class</em>' attribute.
	 * @see #setPressureClass(String)
	 * @see org.ramal.model.RamalPackage#getPipeType_PressureClass()
	 * @model
	 * @generated
	 */
	String getPressureClass();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getPressureClass <em>Pressure Class</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pressure Class</em>' attribute.
	 * @see #getPressureClass()
	 * @generated
	 */
	void setPressureClass(String value);

	/**
	 * Returns the value of the '<em><b>Series</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The key of family and class together, by which automatic sizing picks its candidates.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Series</em>' attribute.
	 * @see #setSeries(String)
	 * @see org.ramal.model.RamalPackage#getPipeType_Series()
	 * @model
	 * @generated
	 */
	String getSeries();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getSeries <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Series</em>' attribute.
	 * @see #getSeries()
	 * @generated
	 */
	void setSeries(String value);

	/**
	 * Returns the value of the '<em><b>Dn</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The nominal diameter, a designation in millimetres.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dn</em>' attribute.
	 * @see #setDn(int)
	 * @see org.ramal.model.RamalPackage#getPipeType_Dn()
	 * @model annotation="urn:ramal:field range='[1,)'"
	 * @generated
	 */
	int getDn();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getDn <em>Dn</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dn</em>' attribute.
	 * @see #getDn()
	 * @generated
	 */
	void setDn(int value);

	/**
	 * Returns the value of the '<em><b>Outer Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Outer Diameter</em>' attribute.
	 * @see #setOuterDiameter(Double)
	 * @see org.ramal.model.RamalPackage#getPipeType_OuterDiameter()
	 * @model annotation="urn:ramal:field unit='mm' range='(0,5]'"
	 * @generated
	 */
	Double getOuterDiameter();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getOuterDiameter <em>Outer Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Outer Diameter</em>' attribute.
	 * @see #getOuterDiameter()
	 * @generated
	 */
	void setOuterDiameter(Double value);

	/**
	 * Returns the value of the '<em><b>Wall</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Wall</em>' attribute.
	 * @see #setWall(Double)
	 * @see org.ramal.model.RamalPackage#getPipeType_Wall()
	 * @model annotation="urn:ramal:field unit='mm' range='(0,0.5]'"
	 * @generated
	 */
	Double getWall();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getWall <em>Wall</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wall</em>' attribute.
	 * @see #getWall()
	 * @generated
	 */
	void setWall(Double value);

	/**
	 * Returns the value of the '<em><b>Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Overrides outer diameter less two walls.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bore</em>' attribute.
	 * @see #setBore(Double)
	 * @see org.ramal.model.RamalPackage#getPipeType_Bore()
	 * @model annotation="urn:ramal:field unit='mm' range='(0,5]'"
	 * @generated
	 */
	Double getBore();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getBore <em>Bore</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bore</em>' attribute.
	 * @see #getBore()
	 * @generated
	 */
	void setBore(Double value);

	/**
	 * Returns the value of the '<em><b>Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The highest service pressure, as a head.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rating</em>' attribute.
	 * @see #setRating(Double)
	 * @see org.ramal.model.RamalPackage#getPipeType_Rating()
	 * @model annotation="urn:ramal:field unit='mca' range='(0,)'"
	 * @generated
	 */
	Double getRating();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getRating <em>Rating</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rating</em>' attribute.
	 * @see #getRating()
	 * @generated
	 */
	void setRating(Double value);

	/**
	 * Returns the value of the '<em><b>Hazen Williams</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Hazen Williams</em>' attribute.
	 * @see #setHazenWilliams(Double)
	 * @see org.ramal.model.RamalPackage#getPipeType_HazenWilliams()
	 * @model annotation="urn:ramal:field range='[10,200]'"
	 * @generated
	 */
	Double getHazenWilliams();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getHazenWilliams <em>Hazen Williams</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hazen Williams</em>' attribute.
	 * @see #getHazenWilliams()
	 * @generated
	 */
	void setHazenWilliams(Double value);

	/**
	 * Returns the value of the '<em><b>Roughness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The absolute roughness, for Darcy-Weisbach.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Roughness</em>' attribute.
	 * @see #setRoughness(Double)
	 * @see org.ramal.model.RamalPackage#getPipeType_Roughness()
	 * @model annotation="urn:ramal:field unit='mm' range='[0,0.05]'"
	 * @generated
	 */
	Double getRoughness();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getRoughness <em>Roughness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Roughness</em>' attribute.
	 * @see #getRoughness()
	 * @generated
	 */
	void setRoughness(Double value);

	/**
	 * Returns the value of the '<em><b>Surge Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The material's k in Allievi's celerity formula.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Surge Factor</em>' attribute.
	 * @see #setSurgeFactor(Double)
	 * @see org.ramal.model.RamalPackage#getPipeType_SurgeFactor()
	 * @model annotation="urn:ramal:field range='(0,)'"
	 * @generated
	 */
	Double getSurgeFactor();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getSurgeFactor <em>Surge Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Surge Factor</em>' attribute.
	 * @see #getSurgeFactor()
	 * @generated
	 */
	void setSurgeFactor(Double value);

	/**
	 * Returns the value of the '<em><b>Bar Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bar Length</em>' attribute.
	 * @see #setBarLength(Double)
	 * @see org.ramal.model.RamalPackage#getPipeType_BarLength()
	 * @model annotation="urn:ramal:field unit='m' range='(0,)'"
	 * @generated
	 */
	Double getBarLength();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getBarLength <em>Bar Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bar Length</em>' attribute.
	 * @see #getBarLength()
	 * @generated
	 */
	void setBarLength(Double value);

	/**
	 * Returns the value of the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The code in the public price table.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Code</em>' attribute.
	 * @see #setCode(String)
	 * @see org.ramal.model.RamalPackage#getPipeType_Code()
	 * @model
	 * @generated
	 */
	String getCode();

	/**
	 * Sets the value of the '{@link org.ramal.model.PipeType#getCode <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Code</em>' attribute.
	 * @see #getCode()
	 * @generated
	 */
	void setCode(String value);

	/**
	 * Returns the value of the '<em><b>Codes</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * By the name of a source of prices, its code there.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Codes</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getPipeType_Codes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getCodes();

} // PipeType
