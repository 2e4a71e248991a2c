/**
 */
package org.ramal.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Valve Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What a valve does.
 * <!-- end-model-doc -->
 * @see org.ramal.model.RamalPackage#getValveKind()
 * @model
 * @generated
 */
public enum ValveKind implements Enumerator {
	/**
	 * The '<em><b>PRESSURE REDUCING</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PRESSURE_REDUCING_VALUE
	 * @generated
	 * @ordered
	 */
	PRESSURE_REDUCING(0, "PRESSURE_REDUCING", "pressure-reducing"),

	/**
	 * The '<em><b>ISOLATION</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ISOLATION_VALUE
	 * @generated
	 * @ordered
	 */
	ISOLATION(1, "ISOLATION", "isolation"),

	/**
	 * The '<em><b>PRESSURE SUSTAINING</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PRESSURE_SUSTAINING_VALUE
	 * @generated
	 * @ordered
	 */
	PRESSURE_SUSTAINING(2, "PRESSURE_SUSTAINING", "pressure-sustaining"),

	/**
	 * The '<em><b>PRESSURE BREAKING</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PRESSURE_BREAKING_VALUE
	 * @generated
	 * @ordered
	 */
	PRESSURE_BREAKING(3, "PRESSURE_BREAKING", "pressure-breaking"),

	/**
	 * The '<em><b>FLOW CONTROL</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FLOW_CONTROL_VALUE
	 * @generated
	 * @ordered
	 */
	FLOW_CONTROL(4, "FLOW_CONTROL", "flow-control"),

	/**
	 * The '<em><b>THROTTLE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #THROTTLE_VALUE
	 * @generated
	 * @ordered
	 */
	THROTTLE(5, "THROTTLE", "throttle"),

	/**
	 * The '<em><b>GENERAL PURPOSE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #GENERAL_PURPOSE_VALUE
	 * @generated
	 * @ordered
	 */
	GENERAL_PURPOSE(6, "GENERAL_PURPOSE", "general-purpose"),

	/**
	 * The '<em><b>POSITIONAL</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #POSITIONAL_VALUE
	 * @generated
	 * @ordered
	 */
	POSITIONAL(7, "POSITIONAL", "positional");

	/**
	 * The '<em><b>PRESSURE REDUCING</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PRESSURE_REDUCING
	 * @model literal="pressure-reducing"
	 * @generated
	 * @ordered
	 */
	public static final int PRESSURE_REDUCING_VALUE = 0;

	/**
	 * The '<em><b>ISOLATION</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ISOLATION
	 * @model literal="isolation"
	 * @generated
	 * @ordered
	 */
	public static final int ISOLATION_VALUE = 1;

	/**
	 * The '<em><b>PRESSURE SUSTAINING</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PRESSURE_SUSTAINING
	 * @model literal="pressure-sustaining"
	 * @generated
	 * @ordered
	 */
	public static final int PRESSURE_SUSTAINING_VALUE = 2;

	/**
	 * The '<em><b>PRESSURE BREAKING</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PRESSURE_BREAKING
	 * @model literal="pressure-breaking"
	 * @generated
	 * @ordered
	 */
	public static final int PRESSURE_BREAKING_VALUE = 3;

	/**
	 * The '<em><b>FLOW CONTROL</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #FLOW_CONTROL
	 * @model literal="flow-control"
	 * @generated
	 * @ordered
	 */
	public static final int FLOW_CONTROL_VALUE = 4;

	/**
	 * The '<em><b>THROTTLE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #THROTTLE
	 * @model literal="throttle"
	 * @generated
	 * @ordered
	 */
	public static final int THROTTLE_VALUE = 5;

	/**
	 * The '<em><b>GENERAL PURPOSE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #GENERAL_PURPOSE
	 * @model literal="general-purpose"
	 * @generated
	 * @ordered
	 */
	public static final int GENERAL_PURPOSE_VALUE = 6;

	/**
	 * The '<em><b>POSITIONAL</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #POSITIONAL
	 * @model literal="positional"
	 * @generated
	 * @ordered
	 */
	public static final int POSITIONAL_VALUE = 7;

	/**
	 * An array of all the '<em><b>Valve Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final ValveKind[] VALUES_ARRAY =
		new ValveKind[] {
			PRESSURE_REDUCING,
			ISOLATION,
			PRESSURE_SUSTAINING,
			PRESSURE_BREAKING,
			FLOW_CONTROL,
			THROTTLE,
			GENERAL_PURPOSE,
			POSITIONAL,
		};

	/**
	 * A public read-only list of all the '<em><b>Valve Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<ValveKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Valve Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static ValveKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			ValveKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Valve Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static ValveKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			ValveKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Valve Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static ValveKind get(int value) {
		switch (value) {
			case PRESSURE_REDUCING_VALUE: return PRESSURE_REDUCING;
			case ISOLATION_VALUE: return ISOLATION;
			case PRESSURE_SUSTAINING_VALUE: return PRESSURE_SUSTAINING;
			case PRESSURE_BREAKING_VALUE: return PRESSURE_BREAKING;
			case FLOW_CONTROL_VALUE: return FLOW_CONTROL;
			case THROTTLE_VALUE: return THROTTLE;
			case GENERAL_PURPOSE_VALUE: return GENERAL_PURPOSE;
			case POSITIONAL_VALUE: return POSITIONAL;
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
	private ValveKind(int value, String name, String literal) {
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
	
} //ValveKind
