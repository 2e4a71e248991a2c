/**
 */
package org.ramal.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Well Rock</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What a well is drilled in.
 * <!-- end-model-doc -->
 * @see org.ramal.model.RamalPackage#getWellRock()
 * @model
 * @generated
 */
public enum WellRock implements Enumerator {
	/**
	 * The '<em><b>CRYSTALLINE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CRYSTALLINE_VALUE
	 * @generated
	 * @ordered
	 */
	CRYSTALLINE(0, "CRYSTALLINE", "crystalline"),

	/**
	 * The '<em><b>SEDIMENTARY</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SEDIMENTARY_VALUE
	 * @generated
	 * @ordered
	 */
	SEDIMENTARY(1, "SEDIMENTARY", "sedimentary");

	/**
	 * The '<em><b>CRYSTALLINE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CRYSTALLINE
	 * @model literal="crystalline"
	 * @generated
	 * @ordered
	 */
	public static final int CRYSTALLINE_VALUE = 0;

	/**
	 * The '<em><b>SEDIMENTARY</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SEDIMENTARY
	 * @model literal="sedimentary"
	 * @generated
	 * @ordered
	 */
	public static final int SEDIMENTARY_VALUE = 1;

	/**
	 * An array of all the '<em><b>Well Rock</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final WellRock[] VALUES_ARRAY =
		new WellRock[] {
			CRYSTALLINE,
			SEDIMENTARY,
		};

	/**
	 * A public read-only list of all the '<em><b>Well Rock</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<WellRock> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Well Rock</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static WellRock get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			WellRock result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Well Rock</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static WellRock getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			WellRock result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Well Rock</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static WellRock get(int value) {
		switch (value) {
			case CRYSTALLINE_VALUE: return CRYSTALLINE;
			case SEDIMENTARY_VALUE: return SEDIMENTARY;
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
	private WellRock(int value, String name, String literal) {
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
	
} //WellRock
