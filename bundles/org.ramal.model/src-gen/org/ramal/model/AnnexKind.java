/**
 */
package org.ramal.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Annex Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What an annex proves.
 * <!-- end-model-doc -->
 * @see org.ramal.model.RamalPackage#getAnnexKind()
 * @model
 * @generated
 */
public enum AnnexKind implements Enumerator {
	/**
	 * The '<em><b>PUMPING TEST</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PUMPING_TEST_VALUE
	 * @generated
	 * @ordered
	 */
	PUMPING_TEST(0, "PUMPING_TEST", "pumping-test"),

	/**
	 * The '<em><b>WATER ANALYSIS</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WATER_ANALYSIS_VALUE
	 * @generated
	 * @ordered
	 */
	WATER_ANALYSIS(1, "WATER_ANALYSIS", "water-analysis"),

	/**
	 * The '<em><b>SOIL REPORT</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SOIL_REPORT_VALUE
	 * @generated
	 * @ordered
	 */
	SOIL_REPORT(2, "SOIL_REPORT", "soil-report"),

	/**
	 * The '<em><b>LAND TITLE</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LAND_TITLE_VALUE
	 * @generated
	 * @ordered
	 */
	LAND_TITLE(3, "LAND_TITLE", "land-title"),

	/**
	 * The '<em><b>PERMIT</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PERMIT_VALUE
	 * @generated
	 * @ordered
	 */
	PERMIT(4, "PERMIT", "permit"),

	/**
	 * The '<em><b>ART</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ART_VALUE
	 * @generated
	 * @ordered
	 */
	ART(5, "ART", "art"),

	/**
	 * The '<em><b>OTHER</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #OTHER_VALUE
	 * @generated
	 * @ordered
	 */
	OTHER(6, "OTHER", "other");

	/**
	 * The '<em><b>PUMPING TEST</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PUMPING_TEST
	 * @model literal="pumping-test"
	 * @generated
	 * @ordered
	 */
	public static final int PUMPING_TEST_VALUE = 0;

	/**
	 * The '<em><b>WATER ANALYSIS</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #WATER_ANALYSIS
	 * @model literal="water-analysis"
	 * @generated
	 * @ordered
	 */
	public static final int WATER_ANALYSIS_VALUE = 1;

	/**
	 * The '<em><b>SOIL REPORT</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SOIL_REPORT
	 * @model literal="soil-report"
	 * @generated
	 * @ordered
	 */
	public static final int SOIL_REPORT_VALUE = 2;

	/**
	 * The '<em><b>LAND TITLE</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LAND_TITLE
	 * @model literal="land-title"
	 * @generated
	 * @ordered
	 */
	public static final int LAND_TITLE_VALUE = 3;

	/**
	 * The '<em><b>PERMIT</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PERMIT
	 * @model literal="permit"
	 * @generated
	 * @ordered
	 */
	public static final int PERMIT_VALUE = 4;

	/**
	 * The '<em><b>ART</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ART
	 * @model literal="art"
	 * @generated
	 * @ordered
	 */
	public static final int ART_VALUE = 5;

	/**
	 * The '<em><b>OTHER</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #OTHER
	 * @model literal="other"
	 * @generated
	 * @ordered
	 */
	public static final int OTHER_VALUE = 6;

	/**
	 * An array of all the '<em><b>Annex Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final AnnexKind[] VALUES_ARRAY =
		new AnnexKind[] {
			PUMPING_TEST,
			WATER_ANALYSIS,
			SOIL_REPORT,
			LAND_TITLE,
			PERMIT,
			ART,
			OTHER,
		};

	/**
	 * A public read-only list of all the '<em><b>Annex Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<AnnexKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Annex Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static AnnexKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			AnnexKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Annex Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static AnnexKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			AnnexKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Annex Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static AnnexKind get(int value) {
		switch (value) {
			case PUMPING_TEST_VALUE: return PUMPING_TEST;
			case WATER_ANALYSIS_VALUE: return WATER_ANALYSIS;
			case SOIL_REPORT_VALUE: return SOIL_REPORT;
			case LAND_TITLE_VALUE: return LAND_TITLE;
			case PERMIT_VALUE: return PERMIT;
			case ART_VALUE: return ART;
			case OTHER_VALUE: return OTHER;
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
	private AnnexKind(int value, String name, String literal) {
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
	
} //AnnexKind
