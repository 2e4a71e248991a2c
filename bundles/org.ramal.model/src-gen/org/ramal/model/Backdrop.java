/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Backdrop</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A drawing or an image that shows under the plan. No calculation depends on it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Backdrop#getPath <em>Path</em>}</li>
 *   <li>{@link org.ramal.model.Backdrop#getMetresPerUnit <em>Metres Per Unit</em>}</li>
 *   <li>{@link org.ramal.model.Backdrop#getLayers <em>Layers</em>}</li>
 *   <li>{@link org.ramal.model.Backdrop#getPlacement <em>Placement</em>}</li>
 *   <li>{@link org.ramal.model.Backdrop#getCrs <em>Crs</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getBackdrop()
 * @model
 * @generated
 */
public interface Backdrop extends EObject {
	/**
	 * Returns the value of the '<em><b>Path</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The linked file, relative to the project's folder where it can be.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Path</em>' attribute.
	 * @see #setPath(String)
	 * @see org.ramal.model.RamalPackage#getBackdrop_Path()
	 * @model
	 * @generated
	 */
	String getPath();

	/**
	 * Sets the value of the '{@link org.ramal.model.Backdrop#getPath <em>Path</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Path</em>' attribute.
	 * @see #getPath()
	 * @generated
	 */
	void setPath(String value);

	/**
	 * Returns the value of the '<em><b>Metres Per Unit</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Metres Per Unit</em>' attribute.
	 * @see #setMetresPerUnit(double)
	 * @see org.ramal.model.RamalPackage#getBackdrop_MetresPerUnit()
	 * @model default="1"
	 * @generated
	 */
	double getMetresPerUnit();

	/**
	 * Sets the value of the '{@link org.ramal.model.Backdrop#getMetresPerUnit <em>Metres Per Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Metres Per Unit</em>' attribute.
	 * @see #getMetresPerUnit()
	 * @generated
	 */
	void setMetresPerUnit(double value);

	/**
	 * Returns the value of the '<em><b>Layers</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The layers of a drawing that are linked.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Layers</em>' attribute list.
	 * @see org.ramal.model.RamalPackage#getBackdrop_Layers()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getLayers();

	/**
	 * Returns the value of the '<em><b>Placement</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an image in another coordinate system, the six numbers of a world file in the project's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Placement</em>' attribute list.
	 * @see org.ramal.model.RamalPackage#getBackdrop_Placement()
	 * @model unique="false"
	 * @generated
	 */
	EList<Double> getPlacement();

	/**
	 * Returns the value of the '<em><b>Crs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The system that a drawing is converted from: its name, or file for the one that it declares. Absent when it needs no conversion.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Crs</em>' attribute.
	 * @see #setCrs(String)
	 * @see org.ramal.model.RamalPackage#getBackdrop_Crs()
	 * @model
	 * @generated
	 */
	String getCrs();

	/**
	 * Sets the value of the '{@link org.ramal.model.Backdrop#getCrs <em>Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Crs</em>' attribute.
	 * @see #getCrs()
	 * @generated
	 */
	void setCrs(String value);

} // Backdrop
