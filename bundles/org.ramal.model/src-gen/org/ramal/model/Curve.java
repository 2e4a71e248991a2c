/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Curve</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Points in SI, in rising x: flow against head, efficiency or NPSH, or level against volume.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Curve#getPoints <em>Points</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getCurve()
 * @model
 * @generated
 */
public interface Curve extends Identified {
	/**
	 * Returns the value of the '<em><b>Points</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Point}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Points</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getCurve_Points()
	 * @model containment="true"
	 * @generated
	 */
	EList<Point> getPoints();

} // Curve
