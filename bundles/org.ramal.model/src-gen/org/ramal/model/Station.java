/**
 */
package org.ramal.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Station</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A ground level along a pipe.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Station#getDistance <em>Distance</em>}</li>
 *   <li>{@link org.ramal.model.Station#getGround <em>Ground</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getStation()
 * @model
 * @generated
 */
public interface Station extends EObject {
	/**
	 * Returns the value of the '<em><b>Distance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Distance</em>' attribute.
	 * @see #setDistance(double)
	 * @see org.ramal.model.RamalPackage#getStation_Distance()
	 * @model annotation="urn:ramal:field unit='m' range='[0,)'"
	 * @generated
	 */
	double getDistance();

	/**
	 * Sets the value of the '{@link org.ramal.model.Station#getDistance <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance</em>' attribute.
	 * @see #getDistance()
	 * @generated
	 */
	void setDistance(double value);

	/**
	 * Returns the value of the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ground</em>' attribute.
	 * @see #setGround(double)
	 * @see org.ramal.model.RamalPackage#getStation_Ground()
	 * @model annotation="urn:ramal:field unit='m' range='[-500,9000]'"
	 * @generated
	 */
	double getGround();

	/**
	 * Sets the value of the '{@link org.ramal.model.Station#getGround <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ground</em>' attribute.
	 * @see #getGround()
	 * @generated
	 */
	void setGround(double value);

} // Station
