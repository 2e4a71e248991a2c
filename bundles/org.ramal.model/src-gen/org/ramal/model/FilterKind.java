/**
 */
package org.ramal.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Filter Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The bed of a filter.
 * <!-- end-model-doc -->
 * @see org.ramal.model.RamalPackage#getFilterKind()
 * @model
 * @generated
 */
public enum FilterKind implements Enumerator {
	/**
	 * The '<em><b>UPFLOW</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #UPFLOW_VALUE
	 * @generated
	 * @ordered
	 */
	UPFLOW(0, "UPFLOW", "upflow"),

	/**
	 * The '<em><b>SINGLE LAYER</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SINGLE_LAYER_VALUE
	 * @generated
	 * @ordered
	 */
	SINGLE_LAYER(1, "SINGLE_LAYER", "single-layer"),

	/**
	 * The '<em><b>DOUBLE LAYER</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DOUBLE_LAYER_VALUE
	 * @generated
	 * @ordered
	 */
	DOUBLE_LAYER(2, "DOUBLE_LAYER", "double-layer");

	/**
	 * The '<em><b>UPFLOW</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #UPFLOW
	 * @model literal="upflow"
	 * @generated
	 * @ordered
	 */
	public static final int UPFLOW_VALUE = 0;

	/**
	 * The '<em><b>SINGLE LAYER</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SINGLE_LAYER
	 * @model literal="single-layer"
	 * @generated
	 * @ordered
	 */
	public static final int SINGLE_LAYER_VALUE = 1;

	/**
	 * The '<em><b>DOUBLE LAYER</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DOUBLE_LAYER
	 * @model literal="double-layer"
	 * @generated
	 * @ordered
	 */
	public static final int DOUBLE_LAYER_VALUE = 2;

	/**
	 * An array of all the '<em><b>Filter Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final FilterKind[] VALUES_ARRAY =
		new FilterKind[] {
			UPFLOW,
			SINGLE_LAYER,
			DOUBLE_LAYER,
		};

	/**
	 * A public read-only list of all the '<em><b>Filter Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<FilterKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Filter Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FilterKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			FilterKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Filter Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FilterKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			FilterKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Filter Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static FilterKind get(int value) {
		switch (value) {
			case UPFLOW_VALUE: return UPFLOW;
			case SINGLE_LAYER_VALUE: return SINGLE_LAYER;
			case DOUBLE_LAYER_VALUE: return DOUBLE_LAYER;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private FilterKind(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //FilterKind
