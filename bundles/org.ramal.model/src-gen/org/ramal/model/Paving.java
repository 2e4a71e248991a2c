/**
 */
package org.ramal.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Paving</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The surface that a trench cuts. The default leaves it to the system's parameter.
 * <!-- end-model-doc -->
 * @see org.ramal.model.RamalPackage#getPaving()
 * @model
 * @generated
 */
public enum Paving implements Enumerator {
	/**
	 * The '<em><b>DEFAULT</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DEFAULT_VALUE
	 * @generated
	 * @ordered
	 */
	DEFAULT(0, "DEFAULT", "default"),

	/**
	 * The '<em><b>NONE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NONE_VALUE
	 * @generated
	 * @ordered
	 */
	NONE(1, "NONE", "none"),

	/**
	 * The '<em><b>ROUGH STONE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ROUGH_STONE_VALUE
	 * @generated
	 * @ordered
	 */
	ROUGH_STONE(2, "ROUGH_STONE", "rough-stone"),

	/**
	 * The '<em><b>SETTS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SETTS_VALUE
	 * @generated
	 * @ordered
	 */
	SETTS(3, "SETTS", "setts"),

	/**
	 * The '<em><b>BLOCKS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BLOCKS_VALUE
	 * @generated
	 * @ordered
	 */
	BLOCKS(4, "BLOCKS", "blocks"),

	/**
	 * The '<em><b>ASPHALT</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ASPHALT_VALUE
	 * @generated
	 * @ordered
	 */
	ASPHALT(5, "ASPHALT", "asphalt"),

	/**
	 * The '<em><b>CONCRETE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONCRETE_VALUE
	 * @generated
	 * @ordered
	 */
	CONCRETE(6, "CONCRETE", "concrete");

	/**
	 * The '<em><b>DEFAULT</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DEFAULT
	 * @model literal="default"
	 * @generated
	 * @ordered
	 */
	public static final int DEFAULT_VALUE = 0;

	/**
	 * The '<em><b>NONE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NONE
	 * @model literal="none"
	 * @generated
	 * @ordered
	 */
	public static final int NONE_VALUE = 1;

	/**
	 * The '<em><b>ROUGH STONE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ROUGH_STONE
	 * @model literal="rough-stone"
	 * @generated
	 * @ordered
	 */
	public static final int ROUGH_STONE_VALUE = 2;

	/**
	 * The '<em><b>SETTS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SETTS
	 * @model literal="setts"
	 * @generated
	 * @ordered
	 */
	public static final int SETTS_VALUE = 3;

	/**
	 * The '<em><b>BLOCKS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BLOCKS
	 * @model literal="blocks"
	 * @generated
	 * @ordered
	 */
	public static final int BLOCKS_VALUE = 4;

	/**
	 * The '<em><b>ASPHALT</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ASPHALT
	 * @model literal="asphalt"
	 * @generated
	 * @ordered
	 */
	public static final int ASPHALT_VALUE = 5;

	/**
	 * The '<em><b>CONCRETE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CONCRETE
	 * @model literal="concrete"
	 * @generated
	 * @ordered
	 */
	public static final int CONCRETE_VALUE = 6;

	/**
	 * An array of all the '<em><b>Paving</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Paving[] VALUES_ARRAY =
		new Paving[] {
			DEFAULT,
			NONE,
			ROUGH_STONE,
			SETTS,
			BLOCKS,
			ASPHALT,
			CONCRETE,
		};

	/**
	 * A public read-only list of all the '<em><b>Paving</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Paving> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Paving</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Paving get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Paving result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Paving</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Paving getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Paving result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Paving</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Paving get(int value) {
		switch (value) {
			case DEFAULT_VALUE: return DEFAULT;
			case NONE_VALUE: return NONE;
			case ROUGH_STONE_VALUE: return ROUGH_STONE;
			case SETTS_VALUE: return SETTS;
			case BLOCKS_VALUE: return BLOCKS;
			case ASPHALT_VALUE: return ASPHALT;
			case CONCRETE_VALUE: return CONCRETE;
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
	private Paving(int value, String name, String literal) {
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
	
} //Paving
