/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Node#getGround <em>Ground</em>}</li>
 *   <li>{@link org.ramal.model.Node#getSurveyedGround <em>Surveyed Ground</em>}</li>
 *   <li>{@link org.ramal.model.Node#isOwnPieces <em>Own Pieces</em>}</li>
 *   <li>{@link org.ramal.model.Node#getPieces <em>Pieces</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getNode()
 * @model abstract="true"
 * @generated
 */
public interface Node extends Located {
	/**
	 * Returns the value of the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ground level as typed. It wins over the surveyed one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ground</em>' attribute.
	 * @see #setGround(Double)
	 * @see org.ramal.model.RamalPackage#getNode_Ground()
	 * @model annotation="urn:ramal:field unit='m' range='[-500,9000]'"
	 * @generated
	 */
	Double getGround();

	/**
	 * Sets the value of the '{@link org.ramal.model.Node#getGround <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ground</em>' attribute.
	 * @see #getGround()
	 * @generated
	 */
	void setGround(Double value);

	/**
	 * Returns the value of the '<em><b>Surveyed Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ground level as read from a drawing or the terrain.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Surveyed Ground</em>' attribute.
	 * @see #setSurveyedGround(Double)
	 * @see org.ramal.model.RamalPackage#getNode_SurveyedGround()
	 * @model annotation="urn:ramal:field unit='m' range='[-500,9000]'"
	 * @generated
	 */
	Double getSurveyedGround();

	/**
	 * Sets the value of the '{@link org.ramal.model.Node#getSurveyedGround <em>Surveyed Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Surveyed Ground</em>' attribute.
	 * @see #getSurveyedGround()
	 * @generated
	 */
	void setSurveyedGround(Double value);

	/**
	 * Returns the value of the '<em><b>Own Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The typed pieces replace the automatic ones, and are not added to them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Own Pieces</em>' attribute.
	 * @see #setOwnPieces(boolean)
	 * @see org.ramal.model.RamalPackage#getNode_OwnPieces()
	 * @model
	 * @generated
	 */
	boolean isOwnPieces();

	/**
	 * Sets the value of the '{@link org.ramal.model.Node#isOwnPieces <em>Own Pieces</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Own Pieces</em>' attribute.
	 * @see #isOwnPieces()
	 * @generated
	 */
	void setOwnPieces(boolean value);

	/**
	 * Returns the value of the '<em><b>Pieces</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Piece}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pieces</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getNode_Pieces()
	 * @model containment="true"
	 * @generated
	 */
	EList<Piece> getPieces();

} // Node
