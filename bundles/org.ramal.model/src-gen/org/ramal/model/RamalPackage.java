/**
 */
package org.ramal.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.ramal.model.RamalFactory
 * @model kind="package"
 * @generated
 */
public interface RamalPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:ramal:project";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "ramal";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	RamalPackage eINSTANCE = org.ramal.model.internal.impl.RamalPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.ProjectImpl <em>Project</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.ProjectImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getProject()
	 * @generated
	 */
	int PROJECT = 0;

	/**
	 * The feature id for the '<em><b>Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__FORMAT = 0;

	/**
	 * The feature id for the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__TITLE = 1;

	/**
	 * The feature id for the '<em><b>Client</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__CLIENT = 2;

	/**
	 * The feature id for the '<em><b>Locality</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__LOCALITY = 3;

	/**
	 * The feature id for the '<em><b>Municipality</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__MUNICIPALITY = 4;

	/**
	 * The feature id for the '<em><b>Office</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__OFFICE = 5;

	/**
	 * The feature id for the '<em><b>Engineer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__ENGINEER = 6;

	/**
	 * The feature id for the '<em><b>Crea</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__CREA = 7;

	/**
	 * The feature id for the '<em><b>Art</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__ART = 8;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__DATE = 9;

	/**
	 * The feature id for the '<em><b>Crs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__CRS = 10;

	/**
	 * The feature id for the '<em><b>Motors Cv</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__MOTORS_CV = 11;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__PARAMETERS = 12;

	/**
	 * The feature id for the '<em><b>Criteria</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__CRITERIA = 13;

	/**
	 * The feature id for the '<em><b>Pipe Types</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__PIPE_TYPES = 14;

	/**
	 * The feature id for the '<em><b>Loss Types</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__LOSS_TYPES = 15;

	/**
	 * The feature id for the '<em><b>Curves</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__CURVES = 16;

	/**
	 * The feature id for the '<em><b>Patterns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__PATTERNS = 17;

	/**
	 * The feature id for the '<em><b>Systems</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__SYSTEMS = 18;

	/**
	 * The feature id for the '<em><b>Terrains</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__TERRAINS = 19;

	/**
	 * The feature id for the '<em><b>Backdrops</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__BACKDROPS = 20;

	/**
	 * The feature id for the '<em><b>Articles</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__ARTICLES = 21;

	/**
	 * The feature id for the '<em><b>Price Tables</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__PRICE_TABLES = 22;

	/**
	 * The feature id for the '<em><b>Quotes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__QUOTES = 23;

	/**
	 * The feature id for the '<em><b>Signature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__SIGNATURE = 24;

	/**
	 * The feature id for the '<em><b>Logo</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__LOGO = 25;

	/**
	 * The feature id for the '<em><b>Report Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__REPORT_PARTS = 26;

	/**
	 * The feature id for the '<em><b>Pump Models</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__PUMP_MODELS = 27;

	/**
	 * The feature id for the '<em><b>Assemblies</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__ASSEMBLIES = 28;

	/**
	 * The feature id for the '<em><b>Compositions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__COMPOSITIONS = 29;

	/**
	 * The feature id for the '<em><b>State</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__STATE = 30;

	/**
	 * The feature id for the '<em><b>Revision</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__REVISION = 31;

	/**
	 * The feature id for the '<em><b>Access</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__ACCESS = 32;

	/**
	 * The feature id for the '<em><b>Present Supply</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__PRESENT_SUPPLY = 33;

	/**
	 * The feature id for the '<em><b>Population Origin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__POPULATION_ORIGIN = 34;

	/**
	 * The feature id for the '<em><b>Well Test</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__WELL_TEST = 35;

	/**
	 * The feature id for the '<em><b>Choice Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__CHOICE_REASON = 36;

	/**
	 * The feature id for the '<em><b>Annexes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__ANNEXES = 37;

	/**
	 * The feature id for the '<em><b>Street Maps</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT__STREET_MAPS = 38;

	/**
	 * The number of structural features of the '<em>Project</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PROJECT_FEATURE_COUNT = 39;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.IdentifiedImpl <em>Identified</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.IdentifiedImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getIdentified()
	 * @generated
	 */
	int IDENTIFIED = 1;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IDENTIFIED__ID = 0;

	/**
	 * The number of structural features of the '<em>Identified</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IDENTIFIED_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.SettingImpl <em>Setting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.SettingImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getSetting()
	 * @generated
	 */
	int SETTING = 2;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__KEY = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Setting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.CriteriaProfileImpl <em>Criteria Profile</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.CriteriaProfileImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getCriteriaProfile()
	 * @generated
	 */
	int CRITERIA_PROFILE = 3;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERIA_PROFILE__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERIA_PROFILE__NAME = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERIA_PROFILE__PARAMETERS = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Criteria Profile</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERIA_PROFILE_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.PipeTypeImpl <em>Pipe Type</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.PipeTypeImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPipeType()
	 * @generated
	 */
	int PIPE_TYPE = 4;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__FAMILY = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Pressure Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__PRESSURE_CLASS = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Series</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__SERIES = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Dn</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__DN = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Outer Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__OUTER_DIAMETER = IDENTIFIED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Wall</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__WALL = IDENTIFIED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__BORE = IDENTIFIED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Rating</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__RATING = IDENTIFIED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Hazen Williams</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__HAZEN_WILLIAMS = IDENTIFIED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Roughness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__ROUGHNESS = IDENTIFIED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Surge Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__SURGE_FACTOR = IDENTIFIED_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Bar Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__BAR_LENGTH = IDENTIFIED_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__CODE = IDENTIFIED_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Codes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE__CODES = IDENTIFIED_FEATURE_COUNT + 13;

	/**
	 * The number of structural features of the '<em>Pipe Type</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_TYPE_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 14;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.LossTypeImpl <em>Loss Type</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.LossTypeImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getLossType()
	 * @generated
	 */
	int LOSS_TYPE = 5;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOSS_TYPE__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOSS_TYPE__NAME = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOSS_TYPE__COEFFICIENT = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Loss Type</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOSS_TYPE_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.CurveImpl <em>Curve</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.CurveImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getCurve()
	 * @generated
	 */
	int CURVE = 6;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE__POINTS = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Curve</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CURVE_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.PatternImpl <em>Pattern</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.PatternImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPattern()
	 * @generated
	 */
	int PATTERN = 7;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Factors</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN__FACTORS = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Pattern</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PATTERN_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.PointImpl <em>Point</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.PointImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPoint()
	 * @generated
	 */
	int POINT = 8;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINT__X = 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINT__Y = 1;

	/**
	 * The number of structural features of the '<em>Point</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int POINT_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.WaterSystemImpl <em>Water System</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.WaterSystemImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getWaterSystem()
	 * @generated
	 */
	int WATER_SYSTEM = 9;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__NAME = 0;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__DESCRIPTION = 1;

	/**
	 * The feature id for the '<em><b>Criteria</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__CRITERIA = 2;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__PARAMETERS = 3;

	/**
	 * The feature id for the '<em><b>Nodes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__NODES = 4;

	/**
	 * The feature id for the '<em><b>Links</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__LINKS = 5;

	/**
	 * The feature id for the '<em><b>Houses</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__HOUSES = 6;

	/**
	 * The feature id for the '<em><b>Acceptances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__ACCEPTANCES = 7;

	/**
	 * The feature id for the '<em><b>Budget Lines</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__BUDGET_LINES = 8;

	/**
	 * The feature id for the '<em><b>Simulated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__SIMULATED = 9;

	/**
	 * The feature id for the '<em><b>Rules</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__RULES = 10;

	/**
	 * The feature id for the '<em><b>Kept Sections</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__KEPT_SECTIONS = 11;

	/**
	 * The feature id for the '<em><b>Scenarios</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__SCENARIOS = 12;

	/**
	 * The feature id for the '<em><b>Applied</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM__APPLIED = 13;

	/**
	 * The number of structural features of the '<em>Water System</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WATER_SYSTEM_FEATURE_COUNT = 14;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.DesignScenarioImpl <em>Design Scenario</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.DesignScenarioImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getDesignScenario()
	 * @generated
	 */
	int DESIGN_SCENARIO = 10;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_SCENARIO__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_SCENARIO__KIND = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Alternative</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_SCENARIO__ALTERNATIVE = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_SCENARIO__PARAMETERS = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Changes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_SCENARIO__CHANGES = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Design Scenario</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_SCENARIO_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.ScenarioChangeImpl <em>Scenario Change</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.ScenarioChangeImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getScenarioChange()
	 * @generated
	 */
	int SCENARIO_CHANGE = 11;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO_CHANGE__KIND = 0;

	/**
	 * The feature id for the '<em><b>Node</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO_CHANGE__NODE = 1;

	/**
	 * The feature id for the '<em><b>Link</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO_CHANGE__LINK = 2;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO_CHANGE__FLOW = 3;

	/**
	 * The number of structural features of the '<em>Scenario Change</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCENARIO_CHANGE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.AcceptanceImpl <em>Acceptance</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.AcceptanceImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAcceptance()
	 * @generated
	 */
	int ACCEPTANCE = 12;

	/**
	 * The feature id for the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCEPTANCE__CODE = 0;

	/**
	 * The feature id for the '<em><b>Element</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCEPTANCE__ELEMENT = 1;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCEPTANCE__VALUE = 2;

	/**
	 * The feature id for the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCEPTANCE__REASON = 3;

	/**
	 * The number of structural features of the '<em>Acceptance</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACCEPTANCE_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.ElementImpl <em>Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.ElementImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getElement()
	 * @generated
	 */
	int ELEMENT = 13;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__DESCRIPTION = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT__PARAMETERS = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ELEMENT_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.LocatedImpl <em>Located</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.LocatedImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getLocated()
	 * @generated
	 */
	int LOCATED = 14;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOCATED__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOCATED__DESCRIPTION = ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOCATED__PARAMETERS = ELEMENT__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOCATED__X = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOCATED__Y = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOCATED__SKETCHED = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Located</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOCATED_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.NodeImpl <em>Node</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.NodeImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getNode()
	 * @generated
	 */
	int NODE = 15;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__ID = LOCATED__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__DESCRIPTION = LOCATED__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__PARAMETERS = LOCATED__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__X = LOCATED__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__Y = LOCATED__Y;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__SKETCHED = LOCATED__SKETCHED;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__GROUND = LOCATED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Surveyed Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__SURVEYED_GROUND = LOCATED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Own Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__OWN_PIECES = LOCATED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Pieces</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE__PIECES = LOCATED_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Node</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NODE_FEATURE_COUNT = LOCATED_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.JunctionImpl <em>Junction</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.JunctionImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getJunction()
	 * @generated
	 */
	int JUNCTION = 16;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__DESCRIPTION = NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__PARAMETERS = NODE__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__SKETCHED = NODE__SKETCHED;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__GROUND = NODE__GROUND;

	/**
	 * The feature id for the '<em><b>Surveyed Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__SURVEYED_GROUND = NODE__SURVEYED_GROUND;

	/**
	 * The feature id for the '<em><b>Own Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__OWN_PIECES = NODE__OWN_PIECES;

	/**
	 * The feature id for the '<em><b>Pieces</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__PIECES = NODE__PIECES;

	/**
	 * The feature id for the '<em><b>Lots</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__LOTS = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Min Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__MIN_PRESSURE = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Emitter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__EMITTER = NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Demands</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION__DEMANDS = NODE_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Junction</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUNCTION_FEATURE_COUNT = NODE_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.HydrantImpl <em>Hydrant</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.HydrantImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getHydrant()
	 * @generated
	 */
	int HYDRANT = 17;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__ID = JUNCTION__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__DESCRIPTION = JUNCTION__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__PARAMETERS = JUNCTION__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__X = JUNCTION__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__Y = JUNCTION__Y;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__SKETCHED = JUNCTION__SKETCHED;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__GROUND = JUNCTION__GROUND;

	/**
	 * The feature id for the '<em><b>Surveyed Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__SURVEYED_GROUND = JUNCTION__SURVEYED_GROUND;

	/**
	 * The feature id for the '<em><b>Own Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__OWN_PIECES = JUNCTION__OWN_PIECES;

	/**
	 * The feature id for the '<em><b>Pieces</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__PIECES = JUNCTION__PIECES;

	/**
	 * The feature id for the '<em><b>Lots</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__LOTS = JUNCTION__LOTS;

	/**
	 * The feature id for the '<em><b>Min Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__MIN_PRESSURE = JUNCTION__MIN_PRESSURE;

	/**
	 * The feature id for the '<em><b>Emitter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__EMITTER = JUNCTION__EMITTER;

	/**
	 * The feature id for the '<em><b>Demands</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__DEMANDS = JUNCTION__DEMANDS;

	/**
	 * The feature id for the '<em><b>Fire Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__FIRE_FLOW = JUNCTION_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Fire Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__FIRE_PRESSURE = JUNCTION_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Reserve Hours</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT__RESERVE_HOURS = JUNCTION_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Hydrant</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HYDRANT_FEATURE_COUNT = JUNCTION_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.DemandImpl <em>Demand</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.DemandImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getDemand()
	 * @generated
	 */
	int DEMAND = 18;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEMAND__FLOW = 0;

	/**
	 * The feature id for the '<em><b>Category</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEMAND__CATEGORY = 1;

	/**
	 * The feature id for the '<em><b>Pattern</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEMAND__PATTERN = 2;

	/**
	 * The number of structural features of the '<em>Demand</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DEMAND_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.WellImpl <em>Well</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.WellImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getWell()
	 * @generated
	 */
	int WELL = 19;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__DESCRIPTION = NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__PARAMETERS = NODE__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__SKETCHED = NODE__SKETCHED;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__GROUND = NODE__GROUND;

	/**
	 * The feature id for the '<em><b>Surveyed Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__SURVEYED_GROUND = NODE__SURVEYED_GROUND;

	/**
	 * The feature id for the '<em><b>Own Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__OWN_PIECES = NODE__OWN_PIECES;

	/**
	 * The feature id for the '<em><b>Pieces</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__PIECES = NODE__PIECES;

	/**
	 * The feature id for the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__DEPTH = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Static Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__STATIC_LEVEL = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Dynamic Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__DYNAMIC_LEVEL = NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Safe Yield</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__SAFE_YIELD = NODE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__EXISTING = NODE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Rock</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__ROCK = NODE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Casing Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__CASING_DIAMETER = NODE_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Cased Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__CASED_LENGTH = NODE_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Screen Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL__SCREEN_LENGTH = NODE_FEATURE_COUNT + 8;

	/**
	 * The number of structural features of the '<em>Well</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WELL_FEATURE_COUNT = NODE_FEATURE_COUNT + 9;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.ReservoirImpl <em>Reservoir</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.ReservoirImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getReservoir()
	 * @generated
	 */
	int RESERVOIR = 20;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__DESCRIPTION = NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__PARAMETERS = NODE__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__SKETCHED = NODE__SKETCHED;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__GROUND = NODE__GROUND;

	/**
	 * The feature id for the '<em><b>Surveyed Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__SURVEYED_GROUND = NODE__SURVEYED_GROUND;

	/**
	 * The feature id for the '<em><b>Own Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__OWN_PIECES = NODE__OWN_PIECES;

	/**
	 * The feature id for the '<em><b>Pieces</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__PIECES = NODE__PIECES;

	/**
	 * The feature id for the '<em><b>Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__VOLUME = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__DIAMETER = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Automatic Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__AUTOMATIC_DIAMETER = NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Shaft</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__SHAFT = NODE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Min Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__MIN_DEPTH = NODE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Max Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__MAX_DEPTH = NODE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Initial Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__INITIAL_DEPTH = NODE_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Slab</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__SLAB = NODE_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Inlet Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__INLET_LEVEL = NODE_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Volume Curve</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__VOLUME_CURVE = NODE_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Min Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__MIN_VOLUME = NODE_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Overflow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__OVERFLOW = NODE_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR__EXISTING = NODE_FEATURE_COUNT + 12;

	/**
	 * The number of structural features of the '<em>Reservoir</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RESERVOIR_FEATURE_COUNT = NODE_FEATURE_COUNT + 13;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.TappingPointImpl <em>Tapping Point</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.TappingPointImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getTappingPoint()
	 * @generated
	 */
	int TAPPING_POINT = 21;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__DESCRIPTION = NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__PARAMETERS = NODE__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__SKETCHED = NODE__SKETCHED;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__GROUND = NODE__GROUND;

	/**
	 * The feature id for the '<em><b>Surveyed Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__SURVEYED_GROUND = NODE__SURVEYED_GROUND;

	/**
	 * The feature id for the '<em><b>Own Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__OWN_PIECES = NODE__OWN_PIECES;

	/**
	 * The feature id for the '<em><b>Pieces</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__PIECES = NODE__PIECES;

	/**
	 * The feature id for the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__PRESSURE = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__HEAD = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Static Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__STATIC_HEAD = NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Head Pattern</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT__HEAD_PATTERN = NODE_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Tapping Point</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TAPPING_POINT_FEATURE_COUNT = NODE_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.BreakPressureTankImpl <em>Break Pressure Tank</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.BreakPressureTankImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getBreakPressureTank()
	 * @generated
	 */
	int BREAK_PRESSURE_TANK = 22;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__DESCRIPTION = NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__PARAMETERS = NODE__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__SKETCHED = NODE__SKETCHED;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__GROUND = NODE__GROUND;

	/**
	 * The feature id for the '<em><b>Surveyed Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__SURVEYED_GROUND = NODE__SURVEYED_GROUND;

	/**
	 * The feature id for the '<em><b>Own Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__OWN_PIECES = NODE__OWN_PIECES;

	/**
	 * The feature id for the '<em><b>Pieces</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__PIECES = NODE__PIECES;

	/**
	 * The feature id for the '<em><b>Water Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK__WATER_HEIGHT = NODE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Break Pressure Tank</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BREAK_PRESSURE_TANK_FEATURE_COUNT = NODE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.IntakeImpl <em>Intake</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.IntakeImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getIntake()
	 * @generated
	 */
	int INTAKE = 23;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__DESCRIPTION = NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__PARAMETERS = NODE__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__SKETCHED = NODE__SKETCHED;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__GROUND = NODE__GROUND;

	/**
	 * The feature id for the '<em><b>Surveyed Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__SURVEYED_GROUND = NODE__SURVEYED_GROUND;

	/**
	 * The feature id for the '<em><b>Own Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__OWN_PIECES = NODE__OWN_PIECES;

	/**
	 * The feature id for the '<em><b>Pieces</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__PIECES = NODE__PIECES;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__KIND = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Lowest Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__LOWEST_LEVEL = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Highest Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__HIGHEST_LEVEL = NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Firm Yield</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__FIRM_YIELD = NODE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE__EXISTING = NODE_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Intake</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTAKE_FEATURE_COUNT = NODE_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.TreatmentPlantImpl <em>Treatment Plant</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.TreatmentPlantImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getTreatmentPlant()
	 * @generated
	 */
	int TREATMENT_PLANT = 24;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__ID = NODE__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__DESCRIPTION = NODE__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__PARAMETERS = NODE__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__X = NODE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__Y = NODE__Y;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__SKETCHED = NODE__SKETCHED;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__GROUND = NODE__GROUND;

	/**
	 * The feature id for the '<em><b>Surveyed Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__SURVEYED_GROUND = NODE__SURVEYED_GROUND;

	/**
	 * The feature id for the '<em><b>Own Pieces</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__OWN_PIECES = NODE__OWN_PIECES;

	/**
	 * The feature id for the '<em><b>Pieces</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__PIECES = NODE__PIECES;

	/**
	 * The feature id for the '<em><b>Filter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__FILTER = NODE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Filters</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__FILTERS = NODE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Wash</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__WASH = NODE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Filter Area</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__FILTER_AREA = NODE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Wash Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__WASH_VOLUME = NODE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Contact Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__CONTACT_VOLUME = NODE_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT__EXISTING = NODE_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Treatment Plant</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TREATMENT_PLANT_FEATURE_COUNT = NODE_FEATURE_COUNT + 7;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.LinkImpl <em>Link</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.LinkImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getLink()
	 * @generated
	 */
	int LINK = 25;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__ID = ELEMENT__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__DESCRIPTION = ELEMENT__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__PARAMETERS = ELEMENT__PARAMETERS;

	/**
	 * The feature id for the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__FROM = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__TO = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__STATUS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Vertices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK__VERTICES = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Link</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LINK_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.PipeImpl <em>Pipe</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.PipeImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPipe()
	 * @generated
	 */
	int PIPE = 26;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__ID = LINK__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__DESCRIPTION = LINK__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__PARAMETERS = LINK__PARAMETERS;

	/**
	 * The feature id for the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__FROM = LINK__FROM;

	/**
	 * The feature id for the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__TO = LINK__TO;

	/**
	 * The feature id for the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__STATUS = LINK__STATUS;

	/**
	 * The feature id for the '<em><b>Vertices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__VERTICES = LINK__VERTICES;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__LENGTH = LINK_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Surveyed Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__SURVEYED_LENGTH = LINK_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Type</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__TYPE = LINK_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__BORE = LINK_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Hazen Williams</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__HAZEN_WILLIAMS = LINK_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Roughness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__ROUGHNESS = LINK_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Manning</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__MANNING = LINK_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Minor Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__MINOR_LOSS = LINK_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Lots</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__LOTS = LINK_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Transit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__TRANSIT = LINK_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__EXISTING = LINK_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Check Valve</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__CHECK_VALVE = LINK_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Profile Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__PROFILE_KEY = LINK_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Fittings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__FITTINGS = LINK_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Profile</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__PROFILE = LINK_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Leak Area</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__LEAK_AREA = LINK_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Leak Expansion</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__LEAK_EXPANSION = LINK_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Paving</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__PAVING = LINK_FEATURE_COUNT + 17;

	/**
	 * The number of structural features of the '<em>Pipe</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_FEATURE_COUNT = LINK_FEATURE_COUNT + 18;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.FittingImpl <em>Fitting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.FittingImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getFitting()
	 * @generated
	 */
	int FITTING = 27;

	/**
	 * The feature id for the '<em><b>Type</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FITTING__TYPE = 0;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FITTING__COUNT = 1;

	/**
	 * The number of structural features of the '<em>Fitting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int FITTING_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.StationImpl <em>Station</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.StationImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getStation()
	 * @generated
	 */
	int STATION = 28;

	/**
	 * The feature id for the '<em><b>Distance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__DISTANCE = 0;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION__GROUND = 1;

	/**
	 * The number of structural features of the '<em>Station</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STATION_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.PumpImpl <em>Pump</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.PumpImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPump()
	 * @generated
	 */
	int PUMP = 29;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__ID = LINK__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__DESCRIPTION = LINK__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__PARAMETERS = LINK__PARAMETERS;

	/**
	 * The feature id for the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__FROM = LINK__FROM;

	/**
	 * The feature id for the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__TO = LINK__TO;

	/**
	 * The feature id for the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__STATUS = LINK__STATUS;

	/**
	 * The feature id for the '<em><b>Vertices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__VERTICES = LINK__VERTICES;

	/**
	 * The feature id for the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__DEPTH = LINK_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__FLOW = LINK_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__EFFICIENCY = LINK_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Duty</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__DUTY = LINK_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Standby</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__STANDBY = LINK_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Motor Cv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__MOTOR_CV = LINK_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Riser</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__RISER = LINK_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Automatic Riser</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__AUTOMATIC_RISER = LINK_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Suction Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__SUCTION_LOSS = LINK_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Npsh Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__NPSH_REQUIRED = LINK_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Speed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__SPEED = LINK_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__POWER = LINK_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Head Curve</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__HEAD_CURVE = LINK_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Efficiency Curve</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__EFFICIENCY_CURVE = LINK_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Npsh Curve</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__NPSH_CURVE = LINK_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Speed Pattern</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__SPEED_PATTERN = LINK_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Model</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__MODEL = LINK_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Inertia</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__INERTIA = LINK_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Vessel Air</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__VESSEL_AIR = LINK_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Vessel Orifice</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__VESSEL_ORIFICE = LINK_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Vessel Volume</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__VESSEL_VOLUME = LINK_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Air Valves</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__AIR_VALVES = LINK_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Air Valve Outlet</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__AIR_VALVE_OUTLET = LINK_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Hours</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__HOURS = LINK_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__EXISTING = LINK_FEATURE_COUNT + 24;

	/**
	 * The feature id for the '<em><b>Power Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP__POWER_LINE = LINK_FEATURE_COUNT + 25;

	/**
	 * The number of structural features of the '<em>Pump</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_FEATURE_COUNT = LINK_FEATURE_COUNT + 26;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.ValveImpl <em>Valve</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.ValveImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getValve()
	 * @generated
	 */
	int VALVE = 30;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__ID = LINK__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__DESCRIPTION = LINK__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__PARAMETERS = LINK__PARAMETERS;

	/**
	 * The feature id for the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__FROM = LINK__FROM;

	/**
	 * The feature id for the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__TO = LINK__TO;

	/**
	 * The feature id for the '<em><b>Status</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__STATUS = LINK__STATUS;

	/**
	 * The feature id for the '<em><b>Vertices</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__VERTICES = LINK__VERTICES;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__KIND = LINK_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Setting</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__SETTING = LINK_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Bore</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__BORE = LINK_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Minor Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__MINOR_LOSS = LINK_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Curve</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__CURVE = LINK_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Held Open</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE__HELD_OPEN = LINK_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Valve</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int VALVE_FEATURE_COUNT = LINK_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.HouseImpl <em>House</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.HouseImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getHouse()
	 * @generated
	 */
	int HOUSE = 31;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOUSE__ID = LOCATED__ID;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOUSE__DESCRIPTION = LOCATED__DESCRIPTION;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOUSE__PARAMETERS = LOCATED__PARAMETERS;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOUSE__X = LOCATED__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOUSE__Y = LOCATED__Y;

	/**
	 * The feature id for the '<em><b>Sketched</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOUSE__SKETCHED = LOCATED__SKETCHED;

	/**
	 * The feature id for the '<em><b>Units</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOUSE__UNITS = LOCATED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOUSE__PIPE = LOCATED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>House</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HOUSE_FEATURE_COUNT = LOCATED_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.TerrainImpl <em>Terrain</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.TerrainImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getTerrain()
	 * @generated
	 */
	int TERRAIN = 32;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TERRAIN__SOURCE = 0;

	/**
	 * The feature id for the '<em><b>Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TERRAIN__DATA = 1;

	/**
	 * The number of structural features of the '<em>Terrain</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TERRAIN_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.BackdropImpl <em>Backdrop</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.BackdropImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getBackdrop()
	 * @generated
	 */
	int BACKDROP = 33;

	/**
	 * The feature id for the '<em><b>Path</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKDROP__PATH = 0;

	/**
	 * The feature id for the '<em><b>Metres Per Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKDROP__METRES_PER_UNIT = 1;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKDROP__LAYERS = 2;

	/**
	 * The feature id for the '<em><b>Placement</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKDROP__PLACEMENT = 3;

	/**
	 * The feature id for the '<em><b>Crs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKDROP__CRS = 4;

	/**
	 * The number of structural features of the '<em>Backdrop</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BACKDROP_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.ArticleImpl <em>Article</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.ArticleImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getArticle()
	 * @generated
	 */
	int ARTICLE = 34;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE__KIND = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE__NAME = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE__UNIT = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE__FAMILY = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Other Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE__OTHER_FAMILY = IDENTIFIED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Sizes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE__SIZES = IDENTIFIED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE__CODE = IDENTIFIED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Service</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE__SERVICE = IDENTIFIED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Codes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE__CODES = IDENTIFIED_FEATURE_COUNT + 8;

	/**
	 * The number of structural features of the '<em>Article</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ARTICLE_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 9;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.PieceImpl <em>Piece</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.PieceImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPiece()
	 * @generated
	 */
	int PIECE = 35;

	/**
	 * The feature id for the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIECE__ITEM = 0;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIECE__COUNT = 1;

	/**
	 * The number of structural features of the '<em>Piece</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIECE_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.PriceTableImpl <em>Price Table</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.PriceTableImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPriceTable()
	 * @generated
	 */
	int PRICE_TABLE = 36;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRICE_TABLE__SOURCE = 0;

	/**
	 * The feature id for the '<em><b>State</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRICE_TABLE__STATE = 1;

	/**
	 * The feature id for the '<em><b>Month</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRICE_TABLE__MONTH = 2;

	/**
	 * The feature id for the '<em><b>Regime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRICE_TABLE__REGIME = 3;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRICE_TABLE__KIND = 4;

	/**
	 * The feature id for the '<em><b>Illustrative</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRICE_TABLE__ILLUSTRATIVE = 5;

	/**
	 * The feature id for the '<em><b>Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRICE_TABLE__DATA = 6;

	/**
	 * The feature id for the '<em><b>Own Numbering</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRICE_TABLE__OWN_NUMBERING = 7;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRICE_TABLE__PARTS = 8;

	/**
	 * The number of structural features of the '<em>Price Table</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PRICE_TABLE_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.QuoteImpl <em>Quote</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.QuoteImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getQuote()
	 * @generated
	 */
	int QUOTE = 37;

	/**
	 * The feature id for the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUOTE__ITEM = 0;

	/**
	 * The feature id for the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUOTE__CODE = 1;

	/**
	 * The feature id for the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUOTE__PRICE = 2;

	/**
	 * The feature id for the '<em><b>Supplier</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUOTE__SUPPLIER = 3;

	/**
	 * The feature id for the '<em><b>Bids</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUOTE__BIDS = 4;

	/**
	 * The number of structural features of the '<em>Quote</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int QUOTE_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.BudgetLineImpl <em>Budget Line</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.BudgetLineImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getBudgetLine()
	 * @generated
	 */
	int BUDGET_LINE = 38;

	/**
	 * The feature id for the '<em><b>Stage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET_LINE__STAGE = 0;

	/**
	 * The feature id for the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET_LINE__CODE = 1;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET_LINE__DESCRIPTION = 2;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET_LINE__UNIT = 3;

	/**
	 * The feature id for the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET_LINE__QUANTITY = 4;

	/**
	 * The feature id for the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET_LINE__PRICE = 5;

	/**
	 * The feature id for the '<em><b>Supply</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET_LINE__SUPPLY = 6;

	/**
	 * The number of structural features of the '<em>Budget Line</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BUDGET_LINE_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.ReportPartImpl <em>Report Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.ReportPartImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getReportPart()
	 * @generated
	 */
	int REPORT_PART = 39;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_PART__KEY = 0;

	/**
	 * The feature id for the '<em><b>Omitted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_PART__OMITTED = 1;

	/**
	 * The feature id for the '<em><b>Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_PART__TEXT = 2;

	/**
	 * The feature id for the '<em><b>Images</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_PART__IMAGES = 3;

	/**
	 * The number of structural features of the '<em>Report Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_PART_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.ReportImageImpl <em>Report Image</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.ReportImageImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getReportImage()
	 * @generated
	 */
	int REPORT_IMAGE = 40;

	/**
	 * The feature id for the '<em><b>Caption</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_IMAGE__CAPTION = 0;

	/**
	 * The feature id for the '<em><b>Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_IMAGE__DATA = 1;

	/**
	 * The number of structural features of the '<em>Report Image</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPORT_IMAGE_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.PumpModelImpl <em>Pump Model</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.PumpModelImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPumpModel()
	 * @generated
	 */
	int PUMP_MODEL = 41;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_MODEL__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_MODEL__NAME = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Rpm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_MODEL__RPM = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Motor Cv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_MODEL__MOTOR_CV = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Inertia</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_MODEL__INERTIA = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_MODEL__POINTS = IDENTIFIED_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Pump Model</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_MODEL_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.PumpPointImpl <em>Pump Point</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.PumpPointImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPumpPoint()
	 * @generated
	 */
	int PUMP_POINT = 42;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_POINT__FLOW = 0;

	/**
	 * The feature id for the '<em><b>Head</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_POINT__HEAD = 1;

	/**
	 * The feature id for the '<em><b>Efficiency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_POINT__EFFICIENCY = 2;

	/**
	 * The feature id for the '<em><b>Npsh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_POINT__NPSH = 3;

	/**
	 * The number of structural features of the '<em>Pump Point</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PUMP_POINT_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.RuleImpl <em>Rule</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.RuleImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getRule()
	 * @generated
	 */
	int RULE = 43;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RULE__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Simple</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RULE__SIMPLE = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Disabled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RULE__DISABLED = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Priority</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RULE__PRIORITY = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Conditions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RULE__CONDITIONS = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Actions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RULE__ACTIONS = IDENTIFIED_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Rule</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RULE_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.ConditionImpl <em>Condition</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.ConditionImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getCondition()
	 * @generated
	 */
	int CONDITION = 44;

	/**
	 * The feature id for the '<em><b>Alternative</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__ALTERNATIVE = 0;

	/**
	 * The feature id for the '<em><b>Node</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__NODE = 1;

	/**
	 * The feature id for the '<em><b>Link</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__LINK = 2;

	/**
	 * The feature id for the '<em><b>Variable</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__VARIABLE = 3;

	/**
	 * The feature id for the '<em><b>Relation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__RELATION = 4;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__VALUE = 5;

	/**
	 * The feature id for the '<em><b>State</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION__STATE = 6;

	/**
	 * The number of structural features of the '<em>Condition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CONDITION_FEATURE_COUNT = 7;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.ActionImpl <em>Action</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.ActionImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAction()
	 * @generated
	 */
	int ACTION = 45;

	/**
	 * The feature id for the '<em><b>Otherwise</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACTION__OTHERWISE = 0;

	/**
	 * The feature id for the '<em><b>Link</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACTION__LINK = 1;

	/**
	 * The feature id for the '<em><b>State</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACTION__STATE = 2;

	/**
	 * The feature id for the '<em><b>Setting</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACTION__SETTING = 3;

	/**
	 * The number of structural features of the '<em>Action</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ACTION_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.AssemblyImpl <em>Assembly</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.AssemblyImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAssembly()
	 * @generated
	 */
	int ASSEMBLY = 46;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY__NAME = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY__PARTS = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Assembly</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.AssemblyPartImpl <em>Assembly Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.AssemblyPartImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAssemblyPart()
	 * @generated
	 */
	int ASSEMBLY_PART = 47;

	/**
	 * The feature id for the '<em><b>Item</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY_PART__ITEM = 0;

	/**
	 * The feature id for the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY_PART__FORMULA = 1;

	/**
	 * The feature id for the '<em><b>Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY_PART__SIZE = 2;

	/**
	 * The feature id for the '<em><b>Condition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY_PART__CONDITION = 3;

	/**
	 * The feature id for the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY_PART__NOTE = 4;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY_PART__UNIT = 5;

	/**
	 * The number of structural features of the '<em>Assembly Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ASSEMBLY_PART_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.CompositionImpl <em>Composition</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.CompositionImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getComposition()
	 * @generated
	 */
	int COMPOSITION = 48;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION__NAME = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION__UNIT = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Inputs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION__INPUTS = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Composition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.CompositionInputImpl <em>Composition Input</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.CompositionInputImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getCompositionInput()
	 * @generated
	 */
	int COMPOSITION_INPUT = 49;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION_INPUT__SOURCE = 0;

	/**
	 * The feature id for the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION_INPUT__CODE = 1;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION_INPUT__DESCRIPTION = 2;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION_INPUT__UNIT = 3;

	/**
	 * The feature id for the '<em><b>Coefficient</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION_INPUT__COEFFICIENT = 4;

	/**
	 * The feature id for the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION_INPUT__PRICE = 5;

	/**
	 * The number of structural features of the '<em>Composition Input</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPOSITION_INPUT_FEATURE_COUNT = 6;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.BidImpl <em>Bid</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.BidImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getBid()
	 * @generated
	 */
	int BID = 50;

	/**
	 * The feature id for the '<em><b>Supplier</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BID__SUPPLIER = 0;

	/**
	 * The feature id for the '<em><b>Contact</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BID__CONTACT = 1;

	/**
	 * The feature id for the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BID__DATE = 2;

	/**
	 * The feature id for the '<em><b>Price</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BID__PRICE = 3;

	/**
	 * The number of structural features of the '<em>Bid</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int BID_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.AnnexImpl <em>Annex</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.AnnexImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAnnex()
	 * @generated
	 */
	int ANNEX = 51;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANNEX__KIND = 0;

	/**
	 * The feature id for the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANNEX__TITLE = 1;

	/**
	 * The feature id for the '<em><b>Path</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANNEX__PATH = 2;

	/**
	 * The number of structural features of the '<em>Annex</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ANNEX_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.ramal.model.internal.impl.StreetMapImpl <em>Street Map</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.internal.impl.StreetMapImpl
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getStreetMap()
	 * @generated
	 */
	int STREET_MAP = 52;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STREET_MAP__SOURCE = 0;

	/**
	 * The feature id for the '<em><b>Credit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STREET_MAP__CREDIT = 1;

	/**
	 * The feature id for the '<em><b>Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STREET_MAP__DATA = 2;

	/**
	 * The number of structural features of the '<em>Street Map</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STREET_MAP_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.ramal.model.LinkStatus <em>Link Status</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.LinkStatus
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getLinkStatus()
	 * @generated
	 */
	int LINK_STATUS = 53;

	/**
	 * The meta object id for the '{@link org.ramal.model.ValveKind <em>Valve Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.ValveKind
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getValveKind()
	 * @generated
	 */
	int VALVE_KIND = 54;

	/**
	 * The meta object id for the '{@link org.ramal.model.Paving <em>Paving</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.Paving
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPaving()
	 * @generated
	 */
	int PAVING = 55;

	/**
	 * The meta object id for the '{@link org.ramal.model.IntakeKind <em>Intake Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.IntakeKind
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getIntakeKind()
	 * @generated
	 */
	int INTAKE_KIND = 56;

	/**
	 * The meta object id for the '{@link org.ramal.model.WellRock <em>Well Rock</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.WellRock
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getWellRock()
	 * @generated
	 */
	int WELL_ROCK = 57;

	/**
	 * The meta object id for the '{@link org.ramal.model.FilterKind <em>Filter Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.FilterKind
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getFilterKind()
	 * @generated
	 */
	int FILTER_KIND = 58;

	/**
	 * The meta object id for the '{@link org.ramal.model.WashKind <em>Wash Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.WashKind
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getWashKind()
	 * @generated
	 */
	int WASH_KIND = 59;

	/**
	 * The meta object id for the '{@link org.ramal.model.Stage <em>Stage</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.Stage
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getStage()
	 * @generated
	 */
	int STAGE = 60;

	/**
	 * The meta object id for the '{@link org.ramal.model.ScenarioKind <em>Scenario Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.ScenarioKind
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getScenarioKind()
	 * @generated
	 */
	int SCENARIO_KIND = 61;

	/**
	 * The meta object id for the '{@link org.ramal.model.ChangeKind <em>Change Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.ChangeKind
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getChangeKind()
	 * @generated
	 */
	int CHANGE_KIND = 62;

	/**
	 * The meta object id for the '{@link org.ramal.model.PriceKind <em>Price Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.PriceKind
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPriceKind()
	 * @generated
	 */
	int PRICE_KIND = 63;

	/**
	 * The meta object id for the '{@link org.ramal.model.Variable <em>Variable</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.Variable
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getVariable()
	 * @generated
	 */
	int VARIABLE = 64;

	/**
	 * The meta object id for the '{@link org.ramal.model.Relation <em>Relation</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.Relation
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getRelation()
	 * @generated
	 */
	int RELATION = 65;

	/**
	 * The meta object id for the '{@link org.ramal.model.LinkState <em>Link State</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.LinkState
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getLinkState()
	 * @generated
	 */
	int LINK_STATE = 66;

	/**
	 * The meta object id for the '{@link org.ramal.model.AnnexKind <em>Annex Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.ramal.model.AnnexKind
	 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAnnexKind()
	 * @generated
	 */
	int ANNEX_KIND = 67;


	/**
	 * Returns the meta object for class '{@link org.ramal.model.Project <em>Project</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Project</em>'.
	 * @see org.ramal.model.Project
	 * @generated
	 */
	EClass getProject();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getFormat <em>Format</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format</em>'.
	 * @see org.ramal.model.Project#getFormat()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Format();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getTitle <em>Title</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Title</em>'.
	 * @see org.ramal.model.Project#getTitle()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Title();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getClient <em>Client</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Client</em>'.
	 * @see org.ramal.model.Project#getClient()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Client();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getLocality <em>Locality</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Locality</em>'.
	 * @see org.ramal.model.Project#getLocality()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Locality();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getMunicipality <em>Municipality</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Municipality</em>'.
	 * @see org.ramal.model.Project#getMunicipality()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Municipality();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getOffice <em>Office</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Office</em>'.
	 * @see org.ramal.model.Project#getOffice()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Office();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getEngineer <em>Engineer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Engineer</em>'.
	 * @see org.ramal.model.Project#getEngineer()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Engineer();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getCrea <em>Crea</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Crea</em>'.
	 * @see org.ramal.model.Project#getCrea()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Crea();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getArt <em>Art</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Art</em>'.
	 * @see org.ramal.model.Project#getArt()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Art();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.ramal.model.Project#getDate()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Date();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getCrs <em>Crs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Crs</em>'.
	 * @see org.ramal.model.Project#getCrs()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Crs();

	/**
	 * Returns the meta object for the attribute list '{@link org.ramal.model.Project#getMotorsCv <em>Motors Cv</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Motors Cv</em>'.
	 * @see org.ramal.model.Project#getMotorsCv()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_MotorsCv();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.ramal.model.Project#getParameters()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Parameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getCriteria <em>Criteria</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Criteria</em>'.
	 * @see org.ramal.model.Project#getCriteria()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Criteria();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getPipeTypes <em>Pipe Types</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Pipe Types</em>'.
	 * @see org.ramal.model.Project#getPipeTypes()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_PipeTypes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getLossTypes <em>Loss Types</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Loss Types</em>'.
	 * @see org.ramal.model.Project#getLossTypes()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_LossTypes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getCurves <em>Curves</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Curves</em>'.
	 * @see org.ramal.model.Project#getCurves()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Curves();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getPatterns <em>Patterns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Patterns</em>'.
	 * @see org.ramal.model.Project#getPatterns()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Patterns();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getSystems <em>Systems</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Systems</em>'.
	 * @see org.ramal.model.Project#getSystems()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Systems();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getTerrains <em>Terrains</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Terrains</em>'.
	 * @see org.ramal.model.Project#getTerrains()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Terrains();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getBackdrops <em>Backdrops</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Backdrops</em>'.
	 * @see org.ramal.model.Project#getBackdrops()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Backdrops();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getArticles <em>Articles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Articles</em>'.
	 * @see org.ramal.model.Project#getArticles()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Articles();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getPriceTables <em>Price Tables</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Price Tables</em>'.
	 * @see org.ramal.model.Project#getPriceTables()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_PriceTables();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getQuotes <em>Quotes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Quotes</em>'.
	 * @see org.ramal.model.Project#getQuotes()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Quotes();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getSignature <em>Signature</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Signature</em>'.
	 * @see org.ramal.model.Project#getSignature()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Signature();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getLogo <em>Logo</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Logo</em>'.
	 * @see org.ramal.model.Project#getLogo()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Logo();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getReportParts <em>Report Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Report Parts</em>'.
	 * @see org.ramal.model.Project#getReportParts()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_ReportParts();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getPumpModels <em>Pump Models</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Pump Models</em>'.
	 * @see org.ramal.model.Project#getPumpModels()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_PumpModels();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getAssemblies <em>Assemblies</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Assemblies</em>'.
	 * @see org.ramal.model.Project#getAssemblies()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Assemblies();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getCompositions <em>Compositions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Compositions</em>'.
	 * @see org.ramal.model.Project#getCompositions()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Compositions();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getState <em>State</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>State</em>'.
	 * @see org.ramal.model.Project#getState()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_State();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getRevision <em>Revision</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Revision</em>'.
	 * @see org.ramal.model.Project#getRevision()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Revision();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getAccess <em>Access</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Access</em>'.
	 * @see org.ramal.model.Project#getAccess()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_Access();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getPresentSupply <em>Present Supply</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Present Supply</em>'.
	 * @see org.ramal.model.Project#getPresentSupply()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_PresentSupply();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getPopulationOrigin <em>Population Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Population Origin</em>'.
	 * @see org.ramal.model.Project#getPopulationOrigin()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_PopulationOrigin();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getWellTest <em>Well Test</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Well Test</em>'.
	 * @see org.ramal.model.Project#getWellTest()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_WellTest();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Project#getChoiceReason <em>Choice Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Choice Reason</em>'.
	 * @see org.ramal.model.Project#getChoiceReason()
	 * @see #getProject()
	 * @generated
	 */
	EAttribute getProject_ChoiceReason();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getAnnexes <em>Annexes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Annexes</em>'.
	 * @see org.ramal.model.Project#getAnnexes()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_Annexes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Project#getStreetMaps <em>Street Maps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Street Maps</em>'.
	 * @see org.ramal.model.Project#getStreetMaps()
	 * @see #getProject()
	 * @generated
	 */
	EReference getProject_StreetMaps();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Identified <em>Identified</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Identified</em>'.
	 * @see org.ramal.model.Identified
	 * @generated
	 */
	EClass getIdentified();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Identified#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.ramal.model.Identified#getId()
	 * @see #getIdentified()
	 * @generated
	 */
	EAttribute getIdentified_Id();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Setting <em>Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Setting</em>'.
	 * @see org.ramal.model.Setting
	 * @generated
	 */
	EClass getSetting();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Setting#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.ramal.model.Setting#getKey()
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Key();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Setting#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.ramal.model.Setting#getValue()
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Value();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.CriteriaProfile <em>Criteria Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Criteria Profile</em>'.
	 * @see org.ramal.model.CriteriaProfile
	 * @generated
	 */
	EClass getCriteriaProfile();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.CriteriaProfile#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.ramal.model.CriteriaProfile#getName()
	 * @see #getCriteriaProfile()
	 * @generated
	 */
	EAttribute getCriteriaProfile_Name();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.CriteriaProfile#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.ramal.model.CriteriaProfile#getParameters()
	 * @see #getCriteriaProfile()
	 * @generated
	 */
	EReference getCriteriaProfile_Parameters();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.PipeType <em>Pipe Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pipe Type</em>'.
	 * @see org.ramal.model.PipeType
	 * @generated
	 */
	EClass getPipeType();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getFamily <em>Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Family</em>'.
	 * @see org.ramal.model.PipeType#getFamily()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_Family();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getPressureClass <em>Pressure Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pressure Class</em>'.
	 * @see org.ramal.model.PipeType#getPressureClass()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_PressureClass();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getSeries <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Series</em>'.
	 * @see org.ramal.model.PipeType#getSeries()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_Series();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getDn <em>Dn</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dn</em>'.
	 * @see org.ramal.model.PipeType#getDn()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_Dn();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getOuterDiameter <em>Outer Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Outer Diameter</em>'.
	 * @see org.ramal.model.PipeType#getOuterDiameter()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_OuterDiameter();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getWall <em>Wall</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wall</em>'.
	 * @see org.ramal.model.PipeType#getWall()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_Wall();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getBore <em>Bore</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore</em>'.
	 * @see org.ramal.model.PipeType#getBore()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_Bore();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getRating <em>Rating</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rating</em>'.
	 * @see org.ramal.model.PipeType#getRating()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_Rating();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getHazenWilliams <em>Hazen Williams</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hazen Williams</em>'.
	 * @see org.ramal.model.PipeType#getHazenWilliams()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_HazenWilliams();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getRoughness <em>Roughness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Roughness</em>'.
	 * @see org.ramal.model.PipeType#getRoughness()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_Roughness();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getSurgeFactor <em>Surge Factor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Surge Factor</em>'.
	 * @see org.ramal.model.PipeType#getSurgeFactor()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_SurgeFactor();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getBarLength <em>Bar Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bar Length</em>'.
	 * @see org.ramal.model.PipeType#getBarLength()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_BarLength();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PipeType#getCode <em>Code</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Code</em>'.
	 * @see org.ramal.model.PipeType#getCode()
	 * @see #getPipeType()
	 * @generated
	 */
	EAttribute getPipeType_Code();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.PipeType#getCodes <em>Codes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Codes</em>'.
	 * @see org.ramal.model.PipeType#getCodes()
	 * @see #getPipeType()
	 * @generated
	 */
	EReference getPipeType_Codes();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.LossType <em>Loss Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Loss Type</em>'.
	 * @see org.ramal.model.LossType
	 * @generated
	 */
	EClass getLossType();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.LossType#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.ramal.model.LossType#getName()
	 * @see #getLossType()
	 * @generated
	 */
	EAttribute getLossType_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.LossType#getCoefficient <em>Coefficient</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coefficient</em>'.
	 * @see org.ramal.model.LossType#getCoefficient()
	 * @see #getLossType()
	 * @generated
	 */
	EAttribute getLossType_Coefficient();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Curve <em>Curve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Curve</em>'.
	 * @see org.ramal.model.Curve
	 * @generated
	 */
	EClass getCurve();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Curve#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.ramal.model.Curve#getPoints()
	 * @see #getCurve()
	 * @generated
	 */
	EReference getCurve_Points();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Pattern <em>Pattern</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pattern</em>'.
	 * @see org.ramal.model.Pattern
	 * @generated
	 */
	EClass getPattern();

	/**
	 * Returns the meta object for the attribute list '{@link org.ramal.model.Pattern#getFactors <em>Factors</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Factors</em>'.
	 * @see org.ramal.model.Pattern#getFactors()
	 * @see #getPattern()
	 * @generated
	 */
	EAttribute getPattern_Factors();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Point <em>Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Point</em>'.
	 * @see org.ramal.model.Point
	 * @generated
	 */
	EClass getPoint();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Point#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.ramal.model.Point#getX()
	 * @see #getPoint()
	 * @generated
	 */
	EAttribute getPoint_X();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Point#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.ramal.model.Point#getY()
	 * @see #getPoint()
	 * @generated
	 */
	EAttribute getPoint_Y();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.WaterSystem <em>Water System</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Water System</em>'.
	 * @see org.ramal.model.WaterSystem
	 * @generated
	 */
	EClass getWaterSystem();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.WaterSystem#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.ramal.model.WaterSystem#getName()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EAttribute getWaterSystem_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.WaterSystem#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.ramal.model.WaterSystem#getDescription()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EAttribute getWaterSystem_Description();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.WaterSystem#getCriteria <em>Criteria</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Criteria</em>'.
	 * @see org.ramal.model.WaterSystem#getCriteria()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_Criteria();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.WaterSystem#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.ramal.model.WaterSystem#getParameters()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_Parameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.WaterSystem#getNodes <em>Nodes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Nodes</em>'.
	 * @see org.ramal.model.WaterSystem#getNodes()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_Nodes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.WaterSystem#getLinks <em>Links</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Links</em>'.
	 * @see org.ramal.model.WaterSystem#getLinks()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_Links();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.WaterSystem#getHouses <em>Houses</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Houses</em>'.
	 * @see org.ramal.model.WaterSystem#getHouses()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_Houses();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.WaterSystem#getAcceptances <em>Acceptances</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Acceptances</em>'.
	 * @see org.ramal.model.WaterSystem#getAcceptances()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_Acceptances();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.WaterSystem#getBudgetLines <em>Budget Lines</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Budget Lines</em>'.
	 * @see org.ramal.model.WaterSystem#getBudgetLines()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_BudgetLines();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.WaterSystem#isSimulated <em>Simulated</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Simulated</em>'.
	 * @see org.ramal.model.WaterSystem#isSimulated()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EAttribute getWaterSystem_Simulated();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.WaterSystem#getRules <em>Rules</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Rules</em>'.
	 * @see org.ramal.model.WaterSystem#getRules()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_Rules();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.WaterSystem#getKeptSections <em>Kept Sections</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Kept Sections</em>'.
	 * @see org.ramal.model.WaterSystem#getKeptSections()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_KeptSections();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.WaterSystem#getScenarios <em>Scenarios</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Scenarios</em>'.
	 * @see org.ramal.model.WaterSystem#getScenarios()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_Scenarios();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.WaterSystem#getApplied <em>Applied</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Applied</em>'.
	 * @see org.ramal.model.WaterSystem#getApplied()
	 * @see #getWaterSystem()
	 * @generated
	 */
	EReference getWaterSystem_Applied();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.DesignScenario <em>Design Scenario</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Design Scenario</em>'.
	 * @see org.ramal.model.DesignScenario
	 * @generated
	 */
	EClass getDesignScenario();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.DesignScenario#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.ramal.model.DesignScenario#getKind()
	 * @see #getDesignScenario()
	 * @generated
	 */
	EAttribute getDesignScenario_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.DesignScenario#isAlternative <em>Alternative</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Alternative</em>'.
	 * @see org.ramal.model.DesignScenario#isAlternative()
	 * @see #getDesignScenario()
	 * @generated
	 */
	EAttribute getDesignScenario_Alternative();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.DesignScenario#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.ramal.model.DesignScenario#getParameters()
	 * @see #getDesignScenario()
	 * @generated
	 */
	EReference getDesignScenario_Parameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.DesignScenario#getChanges <em>Changes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Changes</em>'.
	 * @see org.ramal.model.DesignScenario#getChanges()
	 * @see #getDesignScenario()
	 * @generated
	 */
	EReference getDesignScenario_Changes();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.ScenarioChange <em>Scenario Change</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Scenario Change</em>'.
	 * @see org.ramal.model.ScenarioChange
	 * @generated
	 */
	EClass getScenarioChange();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.ScenarioChange#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.ramal.model.ScenarioChange#getKind()
	 * @see #getScenarioChange()
	 * @generated
	 */
	EAttribute getScenarioChange_Kind();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.ScenarioChange#getNode <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Node</em>'.
	 * @see org.ramal.model.ScenarioChange#getNode()
	 * @see #getScenarioChange()
	 * @generated
	 */
	EReference getScenarioChange_Node();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.ScenarioChange#getLink <em>Link</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Link</em>'.
	 * @see org.ramal.model.ScenarioChange#getLink()
	 * @see #getScenarioChange()
	 * @generated
	 */
	EReference getScenarioChange_Link();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.ScenarioChange#getFlow <em>Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow</em>'.
	 * @see org.ramal.model.ScenarioChange#getFlow()
	 * @see #getScenarioChange()
	 * @generated
	 */
	EAttribute getScenarioChange_Flow();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Acceptance <em>Acceptance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Acceptance</em>'.
	 * @see org.ramal.model.Acceptance
	 * @generated
	 */
	EClass getAcceptance();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Acceptance#getCode <em>Code</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Code</em>'.
	 * @see org.ramal.model.Acceptance#getCode()
	 * @see #getAcceptance()
	 * @generated
	 */
	EAttribute getAcceptance_Code();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Acceptance#getElement <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Element</em>'.
	 * @see org.ramal.model.Acceptance#getElement()
	 * @see #getAcceptance()
	 * @generated
	 */
	EAttribute getAcceptance_Element();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Acceptance#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.ramal.model.Acceptance#getValue()
	 * @see #getAcceptance()
	 * @generated
	 */
	EAttribute getAcceptance_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Acceptance#getReason <em>Reason</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reason</em>'.
	 * @see org.ramal.model.Acceptance#getReason()
	 * @see #getAcceptance()
	 * @generated
	 */
	EAttribute getAcceptance_Reason();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Element <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Element</em>'.
	 * @see org.ramal.model.Element
	 * @generated
	 */
	EClass getElement();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Element#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.ramal.model.Element#getDescription()
	 * @see #getElement()
	 * @generated
	 */
	EAttribute getElement_Description();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Element#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.ramal.model.Element#getParameters()
	 * @see #getElement()
	 * @generated
	 */
	EReference getElement_Parameters();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Located <em>Located</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Located</em>'.
	 * @see org.ramal.model.Located
	 * @generated
	 */
	EClass getLocated();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Located#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.ramal.model.Located#getX()
	 * @see #getLocated()
	 * @generated
	 */
	EAttribute getLocated_X();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Located#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.ramal.model.Located#getY()
	 * @see #getLocated()
	 * @generated
	 */
	EAttribute getLocated_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Located#isSketched <em>Sketched</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sketched</em>'.
	 * @see org.ramal.model.Located#isSketched()
	 * @see #getLocated()
	 * @generated
	 */
	EAttribute getLocated_Sketched();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Node <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Node</em>'.
	 * @see org.ramal.model.Node
	 * @generated
	 */
	EClass getNode();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Node#getGround <em>Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ground</em>'.
	 * @see org.ramal.model.Node#getGround()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_Ground();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Node#getSurveyedGround <em>Surveyed Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Surveyed Ground</em>'.
	 * @see org.ramal.model.Node#getSurveyedGround()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_SurveyedGround();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Node#isOwnPieces <em>Own Pieces</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Own Pieces</em>'.
	 * @see org.ramal.model.Node#isOwnPieces()
	 * @see #getNode()
	 * @generated
	 */
	EAttribute getNode_OwnPieces();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Node#getPieces <em>Pieces</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Pieces</em>'.
	 * @see org.ramal.model.Node#getPieces()
	 * @see #getNode()
	 * @generated
	 */
	EReference getNode_Pieces();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Junction <em>Junction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Junction</em>'.
	 * @see org.ramal.model.Junction
	 * @generated
	 */
	EClass getJunction();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Junction#getLots <em>Lots</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lots</em>'.
	 * @see org.ramal.model.Junction#getLots()
	 * @see #getJunction()
	 * @generated
	 */
	EAttribute getJunction_Lots();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Junction#getMinPressure <em>Min Pressure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min Pressure</em>'.
	 * @see org.ramal.model.Junction#getMinPressure()
	 * @see #getJunction()
	 * @generated
	 */
	EAttribute getJunction_MinPressure();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Junction#getEmitter <em>Emitter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Emitter</em>'.
	 * @see org.ramal.model.Junction#getEmitter()
	 * @see #getJunction()
	 * @generated
	 */
	EAttribute getJunction_Emitter();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Junction#getDemands <em>Demands</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Demands</em>'.
	 * @see org.ramal.model.Junction#getDemands()
	 * @see #getJunction()
	 * @generated
	 */
	EReference getJunction_Demands();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Hydrant <em>Hydrant</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Hydrant</em>'.
	 * @see org.ramal.model.Hydrant
	 * @generated
	 */
	EClass getHydrant();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Hydrant#getFireFlow <em>Fire Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fire Flow</em>'.
	 * @see org.ramal.model.Hydrant#getFireFlow()
	 * @see #getHydrant()
	 * @generated
	 */
	EAttribute getHydrant_FireFlow();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Hydrant#getFirePressure <em>Fire Pressure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fire Pressure</em>'.
	 * @see org.ramal.model.Hydrant#getFirePressure()
	 * @see #getHydrant()
	 * @generated
	 */
	EAttribute getHydrant_FirePressure();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Hydrant#getReserveHours <em>Reserve Hours</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reserve Hours</em>'.
	 * @see org.ramal.model.Hydrant#getReserveHours()
	 * @see #getHydrant()
	 * @generated
	 */
	EAttribute getHydrant_ReserveHours();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Demand <em>Demand</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Demand</em>'.
	 * @see org.ramal.model.Demand
	 * @generated
	 */
	EClass getDemand();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Demand#getFlow <em>Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow</em>'.
	 * @see org.ramal.model.Demand#getFlow()
	 * @see #getDemand()
	 * @generated
	 */
	EAttribute getDemand_Flow();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Demand#getCategory <em>Category</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Category</em>'.
	 * @see org.ramal.model.Demand#getCategory()
	 * @see #getDemand()
	 * @generated
	 */
	EAttribute getDemand_Category();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Demand#getPattern <em>Pattern</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Pattern</em>'.
	 * @see org.ramal.model.Demand#getPattern()
	 * @see #getDemand()
	 * @generated
	 */
	EReference getDemand_Pattern();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Well <em>Well</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Well</em>'.
	 * @see org.ramal.model.Well
	 * @generated
	 */
	EClass getWell();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Well#getDepth <em>Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth</em>'.
	 * @see org.ramal.model.Well#getDepth()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Depth();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Well#getStaticLevel <em>Static Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Static Level</em>'.
	 * @see org.ramal.model.Well#getStaticLevel()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_StaticLevel();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Well#getDynamicLevel <em>Dynamic Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Dynamic Level</em>'.
	 * @see org.ramal.model.Well#getDynamicLevel()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_DynamicLevel();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Well#getSafeYield <em>Safe Yield</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Safe Yield</em>'.
	 * @see org.ramal.model.Well#getSafeYield()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_SafeYield();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Well#isExisting <em>Existing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Existing</em>'.
	 * @see org.ramal.model.Well#isExisting()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Existing();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Well#getRock <em>Rock</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rock</em>'.
	 * @see org.ramal.model.Well#getRock()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_Rock();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Well#getCasingDiameter <em>Casing Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Casing Diameter</em>'.
	 * @see org.ramal.model.Well#getCasingDiameter()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_CasingDiameter();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Well#getCasedLength <em>Cased Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cased Length</em>'.
	 * @see org.ramal.model.Well#getCasedLength()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_CasedLength();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Well#getScreenLength <em>Screen Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Screen Length</em>'.
	 * @see org.ramal.model.Well#getScreenLength()
	 * @see #getWell()
	 * @generated
	 */
	EAttribute getWell_ScreenLength();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Reservoir <em>Reservoir</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Reservoir</em>'.
	 * @see org.ramal.model.Reservoir
	 * @generated
	 */
	EClass getReservoir();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#getVolume <em>Volume</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Volume</em>'.
	 * @see org.ramal.model.Reservoir#getVolume()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_Volume();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.ramal.model.Reservoir#getDiameter()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_Diameter();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#isAutomaticDiameter <em>Automatic Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Automatic Diameter</em>'.
	 * @see org.ramal.model.Reservoir#isAutomaticDiameter()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_AutomaticDiameter();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#getShaft <em>Shaft</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shaft</em>'.
	 * @see org.ramal.model.Reservoir#getShaft()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_Shaft();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#getMinDepth <em>Min Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min Depth</em>'.
	 * @see org.ramal.model.Reservoir#getMinDepth()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_MinDepth();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#getMaxDepth <em>Max Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Depth</em>'.
	 * @see org.ramal.model.Reservoir#getMaxDepth()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_MaxDepth();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#getInitialDepth <em>Initial Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Initial Depth</em>'.
	 * @see org.ramal.model.Reservoir#getInitialDepth()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_InitialDepth();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#getSlab <em>Slab</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slab</em>'.
	 * @see org.ramal.model.Reservoir#getSlab()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_Slab();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#getInletLevel <em>Inlet Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inlet Level</em>'.
	 * @see org.ramal.model.Reservoir#getInletLevel()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_InletLevel();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Reservoir#getVolumeCurve <em>Volume Curve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Volume Curve</em>'.
	 * @see org.ramal.model.Reservoir#getVolumeCurve()
	 * @see #getReservoir()
	 * @generated
	 */
	EReference getReservoir_VolumeCurve();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#getMinVolume <em>Min Volume</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Min Volume</em>'.
	 * @see org.ramal.model.Reservoir#getMinVolume()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_MinVolume();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#isOverflow <em>Overflow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Overflow</em>'.
	 * @see org.ramal.model.Reservoir#isOverflow()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_Overflow();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Reservoir#isExisting <em>Existing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Existing</em>'.
	 * @see org.ramal.model.Reservoir#isExisting()
	 * @see #getReservoir()
	 * @generated
	 */
	EAttribute getReservoir_Existing();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.TappingPoint <em>Tapping Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tapping Point</em>'.
	 * @see org.ramal.model.TappingPoint
	 * @generated
	 */
	EClass getTappingPoint();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.TappingPoint#getPressure <em>Pressure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pressure</em>'.
	 * @see org.ramal.model.TappingPoint#getPressure()
	 * @see #getTappingPoint()
	 * @generated
	 */
	EAttribute getTappingPoint_Pressure();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.TappingPoint#getHead <em>Head</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Head</em>'.
	 * @see org.ramal.model.TappingPoint#getHead()
	 * @see #getTappingPoint()
	 * @generated
	 */
	EAttribute getTappingPoint_Head();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.TappingPoint#getStaticHead <em>Static Head</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Static Head</em>'.
	 * @see org.ramal.model.TappingPoint#getStaticHead()
	 * @see #getTappingPoint()
	 * @generated
	 */
	EAttribute getTappingPoint_StaticHead();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.TappingPoint#getHeadPattern <em>Head Pattern</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Head Pattern</em>'.
	 * @see org.ramal.model.TappingPoint#getHeadPattern()
	 * @see #getTappingPoint()
	 * @generated
	 */
	EReference getTappingPoint_HeadPattern();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.BreakPressureTank <em>Break Pressure Tank</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Break Pressure Tank</em>'.
	 * @see org.ramal.model.BreakPressureTank
	 * @generated
	 */
	EClass getBreakPressureTank();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.BreakPressureTank#getWaterHeight <em>Water Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Water Height</em>'.
	 * @see org.ramal.model.BreakPressureTank#getWaterHeight()
	 * @see #getBreakPressureTank()
	 * @generated
	 */
	EAttribute getBreakPressureTank_WaterHeight();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Intake <em>Intake</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Intake</em>'.
	 * @see org.ramal.model.Intake
	 * @generated
	 */
	EClass getIntake();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Intake#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.ramal.model.Intake#getKind()
	 * @see #getIntake()
	 * @generated
	 */
	EAttribute getIntake_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Intake#getLowestLevel <em>Lowest Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lowest Level</em>'.
	 * @see org.ramal.model.Intake#getLowestLevel()
	 * @see #getIntake()
	 * @generated
	 */
	EAttribute getIntake_LowestLevel();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Intake#getHighestLevel <em>Highest Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Highest Level</em>'.
	 * @see org.ramal.model.Intake#getHighestLevel()
	 * @see #getIntake()
	 * @generated
	 */
	EAttribute getIntake_HighestLevel();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Intake#getFirmYield <em>Firm Yield</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Firm Yield</em>'.
	 * @see org.ramal.model.Intake#getFirmYield()
	 * @see #getIntake()
	 * @generated
	 */
	EAttribute getIntake_FirmYield();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Intake#isExisting <em>Existing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Existing</em>'.
	 * @see org.ramal.model.Intake#isExisting()
	 * @see #getIntake()
	 * @generated
	 */
	EAttribute getIntake_Existing();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.TreatmentPlant <em>Treatment Plant</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Treatment Plant</em>'.
	 * @see org.ramal.model.TreatmentPlant
	 * @generated
	 */
	EClass getTreatmentPlant();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.TreatmentPlant#getFilter <em>Filter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Filter</em>'.
	 * @see org.ramal.model.TreatmentPlant#getFilter()
	 * @see #getTreatmentPlant()
	 * @generated
	 */
	EAttribute getTreatmentPlant_Filter();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.TreatmentPlant#getFilters <em>Filters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Filters</em>'.
	 * @see org.ramal.model.TreatmentPlant#getFilters()
	 * @see #getTreatmentPlant()
	 * @generated
	 */
	EAttribute getTreatmentPlant_Filters();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.TreatmentPlant#getWash <em>Wash</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wash</em>'.
	 * @see org.ramal.model.TreatmentPlant#getWash()
	 * @see #getTreatmentPlant()
	 * @generated
	 */
	EAttribute getTreatmentPlant_Wash();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.TreatmentPlant#getFilterArea <em>Filter Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Filter Area</em>'.
	 * @see org.ramal.model.TreatmentPlant#getFilterArea()
	 * @see #getTreatmentPlant()
	 * @generated
	 */
	EAttribute getTreatmentPlant_FilterArea();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.TreatmentPlant#getWashVolume <em>Wash Volume</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wash Volume</em>'.
	 * @see org.ramal.model.TreatmentPlant#getWashVolume()
	 * @see #getTreatmentPlant()
	 * @generated
	 */
	EAttribute getTreatmentPlant_WashVolume();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.TreatmentPlant#getContactVolume <em>Contact Volume</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Contact Volume</em>'.
	 * @see org.ramal.model.TreatmentPlant#getContactVolume()
	 * @see #getTreatmentPlant()
	 * @generated
	 */
	EAttribute getTreatmentPlant_ContactVolume();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.TreatmentPlant#isExisting <em>Existing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Existing</em>'.
	 * @see org.ramal.model.TreatmentPlant#isExisting()
	 * @see #getTreatmentPlant()
	 * @generated
	 */
	EAttribute getTreatmentPlant_Existing();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Link <em>Link</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Link</em>'.
	 * @see org.ramal.model.Link
	 * @generated
	 */
	EClass getLink();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Link#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>From</em>'.
	 * @see org.ramal.model.Link#getFrom()
	 * @see #getLink()
	 * @generated
	 */
	EReference getLink_From();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Link#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>To</em>'.
	 * @see org.ramal.model.Link#getTo()
	 * @see #getLink()
	 * @generated
	 */
	EReference getLink_To();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Link#getStatus <em>Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Status</em>'.
	 * @see org.ramal.model.Link#getStatus()
	 * @see #getLink()
	 * @generated
	 */
	EAttribute getLink_Status();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Link#getVertices <em>Vertices</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Vertices</em>'.
	 * @see org.ramal.model.Link#getVertices()
	 * @see #getLink()
	 * @generated
	 */
	EReference getLink_Vertices();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Pipe <em>Pipe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pipe</em>'.
	 * @see org.ramal.model.Pipe
	 * @generated
	 */
	EClass getPipe();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.ramal.model.Pipe#getLength()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Length();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getSurveyedLength <em>Surveyed Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Surveyed Length</em>'.
	 * @see org.ramal.model.Pipe#getSurveyedLength()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_SurveyedLength();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Pipe#getType <em>Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Type</em>'.
	 * @see org.ramal.model.Pipe#getType()
	 * @see #getPipe()
	 * @generated
	 */
	EReference getPipe_Type();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getBore <em>Bore</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore</em>'.
	 * @see org.ramal.model.Pipe#getBore()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Bore();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getHazenWilliams <em>Hazen Williams</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hazen Williams</em>'.
	 * @see org.ramal.model.Pipe#getHazenWilliams()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_HazenWilliams();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getRoughness <em>Roughness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Roughness</em>'.
	 * @see org.ramal.model.Pipe#getRoughness()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Roughness();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getManning <em>Manning</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Manning</em>'.
	 * @see org.ramal.model.Pipe#getManning()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Manning();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getMinorLoss <em>Minor Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minor Loss</em>'.
	 * @see org.ramal.model.Pipe#getMinorLoss()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_MinorLoss();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getLots <em>Lots</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lots</em>'.
	 * @see org.ramal.model.Pipe#getLots()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Lots();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#isTransit <em>Transit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transit</em>'.
	 * @see org.ramal.model.Pipe#isTransit()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Transit();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#isExisting <em>Existing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Existing</em>'.
	 * @see org.ramal.model.Pipe#isExisting()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Existing();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#isCheckValve <em>Check Valve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Check Valve</em>'.
	 * @see org.ramal.model.Pipe#isCheckValve()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_CheckValve();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getProfileKey <em>Profile Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Profile Key</em>'.
	 * @see org.ramal.model.Pipe#getProfileKey()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_ProfileKey();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Pipe#getFittings <em>Fittings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Fittings</em>'.
	 * @see org.ramal.model.Pipe#getFittings()
	 * @see #getPipe()
	 * @generated
	 */
	EReference getPipe_Fittings();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Pipe#getProfile <em>Profile</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Profile</em>'.
	 * @see org.ramal.model.Pipe#getProfile()
	 * @see #getPipe()
	 * @generated
	 */
	EReference getPipe_Profile();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getLeakArea <em>Leak Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Leak Area</em>'.
	 * @see org.ramal.model.Pipe#getLeakArea()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_LeakArea();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getLeakExpansion <em>Leak Expansion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Leak Expansion</em>'.
	 * @see org.ramal.model.Pipe#getLeakExpansion()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_LeakExpansion();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pipe#getPaving <em>Paving</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Paving</em>'.
	 * @see org.ramal.model.Pipe#getPaving()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Paving();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Fitting <em>Fitting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Fitting</em>'.
	 * @see org.ramal.model.Fitting
	 * @generated
	 */
	EClass getFitting();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Fitting#getType <em>Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Type</em>'.
	 * @see org.ramal.model.Fitting#getType()
	 * @see #getFitting()
	 * @generated
	 */
	EReference getFitting_Type();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Fitting#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.ramal.model.Fitting#getCount()
	 * @see #getFitting()
	 * @generated
	 */
	EAttribute getFitting_Count();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Station <em>Station</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Station</em>'.
	 * @see org.ramal.model.Station
	 * @generated
	 */
	EClass getStation();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Station#getDistance <em>Distance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Distance</em>'.
	 * @see org.ramal.model.Station#getDistance()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Distance();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Station#getGround <em>Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ground</em>'.
	 * @see org.ramal.model.Station#getGround()
	 * @see #getStation()
	 * @generated
	 */
	EAttribute getStation_Ground();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Pump <em>Pump</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pump</em>'.
	 * @see org.ramal.model.Pump
	 * @generated
	 */
	EClass getPump();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getDepth <em>Depth</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Depth</em>'.
	 * @see org.ramal.model.Pump#getDepth()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_Depth();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getFlow <em>Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow</em>'.
	 * @see org.ramal.model.Pump#getFlow()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_Flow();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getEfficiency <em>Efficiency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Efficiency</em>'.
	 * @see org.ramal.model.Pump#getEfficiency()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_Efficiency();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getDuty <em>Duty</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Duty</em>'.
	 * @see org.ramal.model.Pump#getDuty()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_Duty();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getStandby <em>Standby</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Standby</em>'.
	 * @see org.ramal.model.Pump#getStandby()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_Standby();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getMotorCv <em>Motor Cv</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Motor Cv</em>'.
	 * @see org.ramal.model.Pump#getMotorCv()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_MotorCv();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Pump#getRiser <em>Riser</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Riser</em>'.
	 * @see org.ramal.model.Pump#getRiser()
	 * @see #getPump()
	 * @generated
	 */
	EReference getPump_Riser();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#isAutomaticRiser <em>Automatic Riser</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Automatic Riser</em>'.
	 * @see org.ramal.model.Pump#isAutomaticRiser()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_AutomaticRiser();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getSuctionLoss <em>Suction Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Suction Loss</em>'.
	 * @see org.ramal.model.Pump#getSuctionLoss()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_SuctionLoss();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getNpshRequired <em>Npsh Required</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Npsh Required</em>'.
	 * @see org.ramal.model.Pump#getNpshRequired()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_NpshRequired();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getSpeed <em>Speed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Speed</em>'.
	 * @see org.ramal.model.Pump#getSpeed()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_Speed();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getPower <em>Power</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power</em>'.
	 * @see org.ramal.model.Pump#getPower()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_Power();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Pump#getHeadCurve <em>Head Curve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Head Curve</em>'.
	 * @see org.ramal.model.Pump#getHeadCurve()
	 * @see #getPump()
	 * @generated
	 */
	EReference getPump_HeadCurve();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Pump#getEfficiencyCurve <em>Efficiency Curve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Efficiency Curve</em>'.
	 * @see org.ramal.model.Pump#getEfficiencyCurve()
	 * @see #getPump()
	 * @generated
	 */
	EReference getPump_EfficiencyCurve();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Pump#getNpshCurve <em>Npsh Curve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Npsh Curve</em>'.
	 * @see org.ramal.model.Pump#getNpshCurve()
	 * @see #getPump()
	 * @generated
	 */
	EReference getPump_NpshCurve();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Pump#getSpeedPattern <em>Speed Pattern</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Speed Pattern</em>'.
	 * @see org.ramal.model.Pump#getSpeedPattern()
	 * @see #getPump()
	 * @generated
	 */
	EReference getPump_SpeedPattern();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Pump#getModel <em>Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Model</em>'.
	 * @see org.ramal.model.Pump#getModel()
	 * @see #getPump()
	 * @generated
	 */
	EReference getPump_Model();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getInertia <em>Inertia</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inertia</em>'.
	 * @see org.ramal.model.Pump#getInertia()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_Inertia();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getVesselAir <em>Vessel Air</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Vessel Air</em>'.
	 * @see org.ramal.model.Pump#getVesselAir()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_VesselAir();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getVesselOrifice <em>Vessel Orifice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Vessel Orifice</em>'.
	 * @see org.ramal.model.Pump#getVesselOrifice()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_VesselOrifice();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getVesselVolume <em>Vessel Volume</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Vessel Volume</em>'.
	 * @see org.ramal.model.Pump#getVesselVolume()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_VesselVolume();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getAirValves <em>Air Valves</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Air Valves</em>'.
	 * @see org.ramal.model.Pump#getAirValves()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_AirValves();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getAirValveOutlet <em>Air Valve Outlet</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Air Valve Outlet</em>'.
	 * @see org.ramal.model.Pump#getAirValveOutlet()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_AirValveOutlet();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getHours <em>Hours</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hours</em>'.
	 * @see org.ramal.model.Pump#getHours()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_Hours();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#isExisting <em>Existing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Existing</em>'.
	 * @see org.ramal.model.Pump#isExisting()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_Existing();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Pump#getPowerLine <em>Power Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Power Line</em>'.
	 * @see org.ramal.model.Pump#getPowerLine()
	 * @see #getPump()
	 * @generated
	 */
	EAttribute getPump_PowerLine();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Valve <em>Valve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Valve</em>'.
	 * @see org.ramal.model.Valve
	 * @generated
	 */
	EClass getValve();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Valve#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.ramal.model.Valve#getKind()
	 * @see #getValve()
	 * @generated
	 */
	EAttribute getValve_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Valve#getSetting <em>Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Setting</em>'.
	 * @see org.ramal.model.Valve#getSetting()
	 * @see #getValve()
	 * @generated
	 */
	EAttribute getValve_Setting();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Valve#getBore <em>Bore</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bore</em>'.
	 * @see org.ramal.model.Valve#getBore()
	 * @see #getValve()
	 * @generated
	 */
	EAttribute getValve_Bore();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Valve#getMinorLoss <em>Minor Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minor Loss</em>'.
	 * @see org.ramal.model.Valve#getMinorLoss()
	 * @see #getValve()
	 * @generated
	 */
	EAttribute getValve_MinorLoss();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Valve#getCurve <em>Curve</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Curve</em>'.
	 * @see org.ramal.model.Valve#getCurve()
	 * @see #getValve()
	 * @generated
	 */
	EReference getValve_Curve();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Valve#isHeldOpen <em>Held Open</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Held Open</em>'.
	 * @see org.ramal.model.Valve#isHeldOpen()
	 * @see #getValve()
	 * @generated
	 */
	EAttribute getValve_HeldOpen();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.House <em>House</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>House</em>'.
	 * @see org.ramal.model.House
	 * @generated
	 */
	EClass getHouse();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.House#getUnits <em>Units</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Units</em>'.
	 * @see org.ramal.model.House#getUnits()
	 * @see #getHouse()
	 * @generated
	 */
	EAttribute getHouse_Units();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.House#getPipe <em>Pipe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Pipe</em>'.
	 * @see org.ramal.model.House#getPipe()
	 * @see #getHouse()
	 * @generated
	 */
	EReference getHouse_Pipe();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Terrain <em>Terrain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Terrain</em>'.
	 * @see org.ramal.model.Terrain
	 * @generated
	 */
	EClass getTerrain();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Terrain#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.ramal.model.Terrain#getSource()
	 * @see #getTerrain()
	 * @generated
	 */
	EAttribute getTerrain_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Terrain#getData <em>Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Data</em>'.
	 * @see org.ramal.model.Terrain#getData()
	 * @see #getTerrain()
	 * @generated
	 */
	EAttribute getTerrain_Data();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Backdrop <em>Backdrop</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Backdrop</em>'.
	 * @see org.ramal.model.Backdrop
	 * @generated
	 */
	EClass getBackdrop();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Backdrop#getPath <em>Path</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Path</em>'.
	 * @see org.ramal.model.Backdrop#getPath()
	 * @see #getBackdrop()
	 * @generated
	 */
	EAttribute getBackdrop_Path();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Backdrop#getMetresPerUnit <em>Metres Per Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Metres Per Unit</em>'.
	 * @see org.ramal.model.Backdrop#getMetresPerUnit()
	 * @see #getBackdrop()
	 * @generated
	 */
	EAttribute getBackdrop_MetresPerUnit();

	/**
	 * Returns the meta object for the attribute list '{@link org.ramal.model.Backdrop#getLayers <em>Layers</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Layers</em>'.
	 * @see org.ramal.model.Backdrop#getLayers()
	 * @see #getBackdrop()
	 * @generated
	 */
	EAttribute getBackdrop_Layers();

	/**
	 * Returns the meta object for the attribute list '{@link org.ramal.model.Backdrop#getPlacement <em>Placement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Placement</em>'.
	 * @see org.ramal.model.Backdrop#getPlacement()
	 * @see #getBackdrop()
	 * @generated
	 */
	EAttribute getBackdrop_Placement();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Backdrop#getCrs <em>Crs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Crs</em>'.
	 * @see org.ramal.model.Backdrop#getCrs()
	 * @see #getBackdrop()
	 * @generated
	 */
	EAttribute getBackdrop_Crs();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Article <em>Article</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Article</em>'.
	 * @see org.ramal.model.Article
	 * @generated
	 */
	EClass getArticle();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Article#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.ramal.model.Article#getKind()
	 * @see #getArticle()
	 * @generated
	 */
	EAttribute getArticle_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Article#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.ramal.model.Article#getName()
	 * @see #getArticle()
	 * @generated
	 */
	EAttribute getArticle_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Article#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.ramal.model.Article#getUnit()
	 * @see #getArticle()
	 * @generated
	 */
	EAttribute getArticle_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Article#getFamily <em>Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Family</em>'.
	 * @see org.ramal.model.Article#getFamily()
	 * @see #getArticle()
	 * @generated
	 */
	EAttribute getArticle_Family();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Article#getOtherFamily <em>Other Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Other Family</em>'.
	 * @see org.ramal.model.Article#getOtherFamily()
	 * @see #getArticle()
	 * @generated
	 */
	EAttribute getArticle_OtherFamily();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Article#getSizes <em>Sizes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sizes</em>'.
	 * @see org.ramal.model.Article#getSizes()
	 * @see #getArticle()
	 * @generated
	 */
	EAttribute getArticle_Sizes();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Article#getCode <em>Code</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Code</em>'.
	 * @see org.ramal.model.Article#getCode()
	 * @see #getArticle()
	 * @generated
	 */
	EAttribute getArticle_Code();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Article#isService <em>Service</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Service</em>'.
	 * @see org.ramal.model.Article#isService()
	 * @see #getArticle()
	 * @generated
	 */
	EAttribute getArticle_Service();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Article#getCodes <em>Codes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Codes</em>'.
	 * @see org.ramal.model.Article#getCodes()
	 * @see #getArticle()
	 * @generated
	 */
	EReference getArticle_Codes();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Piece <em>Piece</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Piece</em>'.
	 * @see org.ramal.model.Piece
	 * @generated
	 */
	EClass getPiece();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Piece#getItem <em>Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Item</em>'.
	 * @see org.ramal.model.Piece#getItem()
	 * @see #getPiece()
	 * @generated
	 */
	EAttribute getPiece_Item();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Piece#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.ramal.model.Piece#getCount()
	 * @see #getPiece()
	 * @generated
	 */
	EAttribute getPiece_Count();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.PriceTable <em>Price Table</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Price Table</em>'.
	 * @see org.ramal.model.PriceTable
	 * @generated
	 */
	EClass getPriceTable();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PriceTable#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.ramal.model.PriceTable#getSource()
	 * @see #getPriceTable()
	 * @generated
	 */
	EAttribute getPriceTable_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PriceTable#getState <em>State</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>State</em>'.
	 * @see org.ramal.model.PriceTable#getState()
	 * @see #getPriceTable()
	 * @generated
	 */
	EAttribute getPriceTable_State();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PriceTable#getMonth <em>Month</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Month</em>'.
	 * @see org.ramal.model.PriceTable#getMonth()
	 * @see #getPriceTable()
	 * @generated
	 */
	EAttribute getPriceTable_Month();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PriceTable#getRegime <em>Regime</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Regime</em>'.
	 * @see org.ramal.model.PriceTable#getRegime()
	 * @see #getPriceTable()
	 * @generated
	 */
	EAttribute getPriceTable_Regime();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PriceTable#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.ramal.model.PriceTable#getKind()
	 * @see #getPriceTable()
	 * @generated
	 */
	EAttribute getPriceTable_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PriceTable#isIllustrative <em>Illustrative</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Illustrative</em>'.
	 * @see org.ramal.model.PriceTable#isIllustrative()
	 * @see #getPriceTable()
	 * @generated
	 */
	EAttribute getPriceTable_Illustrative();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PriceTable#getData <em>Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Data</em>'.
	 * @see org.ramal.model.PriceTable#getData()
	 * @see #getPriceTable()
	 * @generated
	 */
	EAttribute getPriceTable_Data();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PriceTable#isOwnNumbering <em>Own Numbering</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Own Numbering</em>'.
	 * @see org.ramal.model.PriceTable#isOwnNumbering()
	 * @see #getPriceTable()
	 * @generated
	 */
	EAttribute getPriceTable_OwnNumbering();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PriceTable#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parts</em>'.
	 * @see org.ramal.model.PriceTable#getParts()
	 * @see #getPriceTable()
	 * @generated
	 */
	EAttribute getPriceTable_Parts();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Quote <em>Quote</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Quote</em>'.
	 * @see org.ramal.model.Quote
	 * @generated
	 */
	EClass getQuote();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Quote#getItem <em>Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Item</em>'.
	 * @see org.ramal.model.Quote#getItem()
	 * @see #getQuote()
	 * @generated
	 */
	EAttribute getQuote_Item();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Quote#getCode <em>Code</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Code</em>'.
	 * @see org.ramal.model.Quote#getCode()
	 * @see #getQuote()
	 * @generated
	 */
	EAttribute getQuote_Code();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Quote#getPrice <em>Price</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Price</em>'.
	 * @see org.ramal.model.Quote#getPrice()
	 * @see #getQuote()
	 * @generated
	 */
	EAttribute getQuote_Price();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Quote#getSupplier <em>Supplier</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Supplier</em>'.
	 * @see org.ramal.model.Quote#getSupplier()
	 * @see #getQuote()
	 * @generated
	 */
	EAttribute getQuote_Supplier();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Quote#getBids <em>Bids</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Bids</em>'.
	 * @see org.ramal.model.Quote#getBids()
	 * @see #getQuote()
	 * @generated
	 */
	EReference getQuote_Bids();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.BudgetLine <em>Budget Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Budget Line</em>'.
	 * @see org.ramal.model.BudgetLine
	 * @generated
	 */
	EClass getBudgetLine();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.BudgetLine#getStage <em>Stage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stage</em>'.
	 * @see org.ramal.model.BudgetLine#getStage()
	 * @see #getBudgetLine()
	 * @generated
	 */
	EAttribute getBudgetLine_Stage();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.BudgetLine#getCode <em>Code</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Code</em>'.
	 * @see org.ramal.model.BudgetLine#getCode()
	 * @see #getBudgetLine()
	 * @generated
	 */
	EAttribute getBudgetLine_Code();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.BudgetLine#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.ramal.model.BudgetLine#getDescription()
	 * @see #getBudgetLine()
	 * @generated
	 */
	EAttribute getBudgetLine_Description();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.BudgetLine#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.ramal.model.BudgetLine#getUnit()
	 * @see #getBudgetLine()
	 * @generated
	 */
	EAttribute getBudgetLine_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.BudgetLine#getQuantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quantity</em>'.
	 * @see org.ramal.model.BudgetLine#getQuantity()
	 * @see #getBudgetLine()
	 * @generated
	 */
	EAttribute getBudgetLine_Quantity();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.BudgetLine#getPrice <em>Price</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Price</em>'.
	 * @see org.ramal.model.BudgetLine#getPrice()
	 * @see #getBudgetLine()
	 * @generated
	 */
	EAttribute getBudgetLine_Price();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.BudgetLine#isSupply <em>Supply</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Supply</em>'.
	 * @see org.ramal.model.BudgetLine#isSupply()
	 * @see #getBudgetLine()
	 * @generated
	 */
	EAttribute getBudgetLine_Supply();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.ReportPart <em>Report Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Report Part</em>'.
	 * @see org.ramal.model.ReportPart
	 * @generated
	 */
	EClass getReportPart();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.ReportPart#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.ramal.model.ReportPart#getKey()
	 * @see #getReportPart()
	 * @generated
	 */
	EAttribute getReportPart_Key();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.ReportPart#isOmitted <em>Omitted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Omitted</em>'.
	 * @see org.ramal.model.ReportPart#isOmitted()
	 * @see #getReportPart()
	 * @generated
	 */
	EAttribute getReportPart_Omitted();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.ReportPart#getText <em>Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Text</em>'.
	 * @see org.ramal.model.ReportPart#getText()
	 * @see #getReportPart()
	 * @generated
	 */
	EAttribute getReportPart_Text();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.ReportPart#getImages <em>Images</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Images</em>'.
	 * @see org.ramal.model.ReportPart#getImages()
	 * @see #getReportPart()
	 * @generated
	 */
	EReference getReportPart_Images();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.ReportImage <em>Report Image</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Report Image</em>'.
	 * @see org.ramal.model.ReportImage
	 * @generated
	 */
	EClass getReportImage();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.ReportImage#getCaption <em>Caption</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Caption</em>'.
	 * @see org.ramal.model.ReportImage#getCaption()
	 * @see #getReportImage()
	 * @generated
	 */
	EAttribute getReportImage_Caption();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.ReportImage#getData <em>Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Data</em>'.
	 * @see org.ramal.model.ReportImage#getData()
	 * @see #getReportImage()
	 * @generated
	 */
	EAttribute getReportImage_Data();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.PumpModel <em>Pump Model</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pump Model</em>'.
	 * @see org.ramal.model.PumpModel
	 * @generated
	 */
	EClass getPumpModel();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PumpModel#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.ramal.model.PumpModel#getName()
	 * @see #getPumpModel()
	 * @generated
	 */
	EAttribute getPumpModel_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PumpModel#getRpm <em>Rpm</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rpm</em>'.
	 * @see org.ramal.model.PumpModel#getRpm()
	 * @see #getPumpModel()
	 * @generated
	 */
	EAttribute getPumpModel_Rpm();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PumpModel#getMotorCv <em>Motor Cv</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Motor Cv</em>'.
	 * @see org.ramal.model.PumpModel#getMotorCv()
	 * @see #getPumpModel()
	 * @generated
	 */
	EAttribute getPumpModel_MotorCv();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PumpModel#getInertia <em>Inertia</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inertia</em>'.
	 * @see org.ramal.model.PumpModel#getInertia()
	 * @see #getPumpModel()
	 * @generated
	 */
	EAttribute getPumpModel_Inertia();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.PumpModel#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.ramal.model.PumpModel#getPoints()
	 * @see #getPumpModel()
	 * @generated
	 */
	EReference getPumpModel_Points();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.PumpPoint <em>Pump Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pump Point</em>'.
	 * @see org.ramal.model.PumpPoint
	 * @generated
	 */
	EClass getPumpPoint();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PumpPoint#getFlow <em>Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow</em>'.
	 * @see org.ramal.model.PumpPoint#getFlow()
	 * @see #getPumpPoint()
	 * @generated
	 */
	EAttribute getPumpPoint_Flow();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PumpPoint#getHead <em>Head</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Head</em>'.
	 * @see org.ramal.model.PumpPoint#getHead()
	 * @see #getPumpPoint()
	 * @generated
	 */
	EAttribute getPumpPoint_Head();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PumpPoint#getEfficiency <em>Efficiency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Efficiency</em>'.
	 * @see org.ramal.model.PumpPoint#getEfficiency()
	 * @see #getPumpPoint()
	 * @generated
	 */
	EAttribute getPumpPoint_Efficiency();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.PumpPoint#getNpsh <em>Npsh</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Npsh</em>'.
	 * @see org.ramal.model.PumpPoint#getNpsh()
	 * @see #getPumpPoint()
	 * @generated
	 */
	EAttribute getPumpPoint_Npsh();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Rule <em>Rule</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Rule</em>'.
	 * @see org.ramal.model.Rule
	 * @generated
	 */
	EClass getRule();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Rule#isSimple <em>Simple</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Simple</em>'.
	 * @see org.ramal.model.Rule#isSimple()
	 * @see #getRule()
	 * @generated
	 */
	EAttribute getRule_Simple();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Rule#isDisabled <em>Disabled</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Disabled</em>'.
	 * @see org.ramal.model.Rule#isDisabled()
	 * @see #getRule()
	 * @generated
	 */
	EAttribute getRule_Disabled();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Rule#getPriority <em>Priority</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Priority</em>'.
	 * @see org.ramal.model.Rule#getPriority()
	 * @see #getRule()
	 * @generated
	 */
	EAttribute getRule_Priority();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Rule#getConditions <em>Conditions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Conditions</em>'.
	 * @see org.ramal.model.Rule#getConditions()
	 * @see #getRule()
	 * @generated
	 */
	EReference getRule_Conditions();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Rule#getActions <em>Actions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Actions</em>'.
	 * @see org.ramal.model.Rule#getActions()
	 * @see #getRule()
	 * @generated
	 */
	EReference getRule_Actions();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Condition <em>Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Condition</em>'.
	 * @see org.ramal.model.Condition
	 * @generated
	 */
	EClass getCondition();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Condition#isAlternative <em>Alternative</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Alternative</em>'.
	 * @see org.ramal.model.Condition#isAlternative()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_Alternative();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Condition#getNode <em>Node</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Node</em>'.
	 * @see org.ramal.model.Condition#getNode()
	 * @see #getCondition()
	 * @generated
	 */
	EReference getCondition_Node();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Condition#getLink <em>Link</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Link</em>'.
	 * @see org.ramal.model.Condition#getLink()
	 * @see #getCondition()
	 * @generated
	 */
	EReference getCondition_Link();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Condition#getVariable <em>Variable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Variable</em>'.
	 * @see org.ramal.model.Condition#getVariable()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_Variable();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Condition#getRelation <em>Relation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Relation</em>'.
	 * @see org.ramal.model.Condition#getRelation()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_Relation();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Condition#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.ramal.model.Condition#getValue()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Condition#getState <em>State</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>State</em>'.
	 * @see org.ramal.model.Condition#getState()
	 * @see #getCondition()
	 * @generated
	 */
	EAttribute getCondition_State();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Action <em>Action</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Action</em>'.
	 * @see org.ramal.model.Action
	 * @generated
	 */
	EClass getAction();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Action#isOtherwise <em>Otherwise</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Otherwise</em>'.
	 * @see org.ramal.model.Action#isOtherwise()
	 * @see #getAction()
	 * @generated
	 */
	EAttribute getAction_Otherwise();

	/**
	 * Returns the meta object for the reference '{@link org.ramal.model.Action#getLink <em>Link</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Link</em>'.
	 * @see org.ramal.model.Action#getLink()
	 * @see #getAction()
	 * @generated
	 */
	EReference getAction_Link();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Action#getState <em>State</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>State</em>'.
	 * @see org.ramal.model.Action#getState()
	 * @see #getAction()
	 * @generated
	 */
	EAttribute getAction_State();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Action#getSetting <em>Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Setting</em>'.
	 * @see org.ramal.model.Action#getSetting()
	 * @see #getAction()
	 * @generated
	 */
	EAttribute getAction_Setting();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Assembly <em>Assembly</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Assembly</em>'.
	 * @see org.ramal.model.Assembly
	 * @generated
	 */
	EClass getAssembly();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Assembly#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.ramal.model.Assembly#getName()
	 * @see #getAssembly()
	 * @generated
	 */
	EAttribute getAssembly_Name();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Assembly#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.ramal.model.Assembly#getParts()
	 * @see #getAssembly()
	 * @generated
	 */
	EReference getAssembly_Parts();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.AssemblyPart <em>Assembly Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Assembly Part</em>'.
	 * @see org.ramal.model.AssemblyPart
	 * @generated
	 */
	EClass getAssemblyPart();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.AssemblyPart#getItem <em>Item</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Item</em>'.
	 * @see org.ramal.model.AssemblyPart#getItem()
	 * @see #getAssemblyPart()
	 * @generated
	 */
	EAttribute getAssemblyPart_Item();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.AssemblyPart#getFormula <em>Formula</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Formula</em>'.
	 * @see org.ramal.model.AssemblyPart#getFormula()
	 * @see #getAssemblyPart()
	 * @generated
	 */
	EAttribute getAssemblyPart_Formula();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.AssemblyPart#getSize <em>Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Size</em>'.
	 * @see org.ramal.model.AssemblyPart#getSize()
	 * @see #getAssemblyPart()
	 * @generated
	 */
	EAttribute getAssemblyPart_Size();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.AssemblyPart#getCondition <em>Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Condition</em>'.
	 * @see org.ramal.model.AssemblyPart#getCondition()
	 * @see #getAssemblyPart()
	 * @generated
	 */
	EAttribute getAssemblyPart_Condition();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.AssemblyPart#getNote <em>Note</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Note</em>'.
	 * @see org.ramal.model.AssemblyPart#getNote()
	 * @see #getAssemblyPart()
	 * @generated
	 */
	EAttribute getAssemblyPart_Note();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.AssemblyPart#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.ramal.model.AssemblyPart#getUnit()
	 * @see #getAssemblyPart()
	 * @generated
	 */
	EAttribute getAssemblyPart_Unit();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Composition <em>Composition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Composition</em>'.
	 * @see org.ramal.model.Composition
	 * @generated
	 */
	EClass getComposition();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Composition#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.ramal.model.Composition#getName()
	 * @see #getComposition()
	 * @generated
	 */
	EAttribute getComposition_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Composition#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.ramal.model.Composition#getUnit()
	 * @see #getComposition()
	 * @generated
	 */
	EAttribute getComposition_Unit();

	/**
	 * Returns the meta object for the containment reference list '{@link org.ramal.model.Composition#getInputs <em>Inputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Inputs</em>'.
	 * @see org.ramal.model.Composition#getInputs()
	 * @see #getComposition()
	 * @generated
	 */
	EReference getComposition_Inputs();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.CompositionInput <em>Composition Input</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Composition Input</em>'.
	 * @see org.ramal.model.CompositionInput
	 * @generated
	 */
	EClass getCompositionInput();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.CompositionInput#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.ramal.model.CompositionInput#getSource()
	 * @see #getCompositionInput()
	 * @generated
	 */
	EAttribute getCompositionInput_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.CompositionInput#getCode <em>Code</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Code</em>'.
	 * @see org.ramal.model.CompositionInput#getCode()
	 * @see #getCompositionInput()
	 * @generated
	 */
	EAttribute getCompositionInput_Code();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.CompositionInput#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.ramal.model.CompositionInput#getDescription()
	 * @see #getCompositionInput()
	 * @generated
	 */
	EAttribute getCompositionInput_Description();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.CompositionInput#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.ramal.model.CompositionInput#getUnit()
	 * @see #getCompositionInput()
	 * @generated
	 */
	EAttribute getCompositionInput_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.CompositionInput#getCoefficient <em>Coefficient</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coefficient</em>'.
	 * @see org.ramal.model.CompositionInput#getCoefficient()
	 * @see #getCompositionInput()
	 * @generated
	 */
	EAttribute getCompositionInput_Coefficient();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.CompositionInput#getPrice <em>Price</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Price</em>'.
	 * @see org.ramal.model.CompositionInput#getPrice()
	 * @see #getCompositionInput()
	 * @generated
	 */
	EAttribute getCompositionInput_Price();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Bid <em>Bid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Bid</em>'.
	 * @see org.ramal.model.Bid
	 * @generated
	 */
	EClass getBid();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Bid#getSupplier <em>Supplier</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Supplier</em>'.
	 * @see org.ramal.model.Bid#getSupplier()
	 * @see #getBid()
	 * @generated
	 */
	EAttribute getBid_Supplier();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Bid#getContact <em>Contact</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Contact</em>'.
	 * @see org.ramal.model.Bid#getContact()
	 * @see #getBid()
	 * @generated
	 */
	EAttribute getBid_Contact();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Bid#getDate <em>Date</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date</em>'.
	 * @see org.ramal.model.Bid#getDate()
	 * @see #getBid()
	 * @generated
	 */
	EAttribute getBid_Date();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Bid#getPrice <em>Price</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Price</em>'.
	 * @see org.ramal.model.Bid#getPrice()
	 * @see #getBid()
	 * @generated
	 */
	EAttribute getBid_Price();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.Annex <em>Annex</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Annex</em>'.
	 * @see org.ramal.model.Annex
	 * @generated
	 */
	EClass getAnnex();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Annex#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.ramal.model.Annex#getKind()
	 * @see #getAnnex()
	 * @generated
	 */
	EAttribute getAnnex_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Annex#getTitle <em>Title</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Title</em>'.
	 * @see org.ramal.model.Annex#getTitle()
	 * @see #getAnnex()
	 * @generated
	 */
	EAttribute getAnnex_Title();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.Annex#getPath <em>Path</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Path</em>'.
	 * @see org.ramal.model.Annex#getPath()
	 * @see #getAnnex()
	 * @generated
	 */
	EAttribute getAnnex_Path();

	/**
	 * Returns the meta object for class '{@link org.ramal.model.StreetMap <em>Street Map</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Street Map</em>'.
	 * @see org.ramal.model.StreetMap
	 * @generated
	 */
	EClass getStreetMap();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.StreetMap#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.ramal.model.StreetMap#getSource()
	 * @see #getStreetMap()
	 * @generated
	 */
	EAttribute getStreetMap_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.StreetMap#getCredit <em>Credit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Credit</em>'.
	 * @see org.ramal.model.StreetMap#getCredit()
	 * @see #getStreetMap()
	 * @generated
	 */
	EAttribute getStreetMap_Credit();

	/**
	 * Returns the meta object for the attribute '{@link org.ramal.model.StreetMap#getData <em>Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Data</em>'.
	 * @see org.ramal.model.StreetMap#getData()
	 * @see #getStreetMap()
	 * @generated
	 */
	EAttribute getStreetMap_Data();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.LinkStatus <em>Link Status</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Link Status</em>'.
	 * @see org.ramal.model.LinkStatus
	 * @generated
	 */
	EEnum getLinkStatus();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.ValveKind <em>Valve Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Valve Kind</em>'.
	 * @see org.ramal.model.ValveKind
	 * @generated
	 */
	EEnum getValveKind();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.Paving <em>Paving</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Paving</em>'.
	 * @see org.ramal.model.Paving
	 * @generated
	 */
	EEnum getPaving();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.IntakeKind <em>Intake Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Intake Kind</em>'.
	 * @see org.ramal.model.IntakeKind
	 * @generated
	 */
	EEnum getIntakeKind();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.WellRock <em>Well Rock</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Well Rock</em>'.
	 * @see org.ramal.model.WellRock
	 * @generated
	 */
	EEnum getWellRock();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.FilterKind <em>Filter Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Filter Kind</em>'.
	 * @see org.ramal.model.FilterKind
	 * @generated
	 */
	EEnum getFilterKind();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.WashKind <em>Wash Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Wash Kind</em>'.
	 * @see org.ramal.model.WashKind
	 * @generated
	 */
	EEnum getWashKind();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.Stage <em>Stage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Stage</em>'.
	 * @see org.ramal.model.Stage
	 * @generated
	 */
	EEnum getStage();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.ScenarioKind <em>Scenario Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Scenario Kind</em>'.
	 * @see org.ramal.model.ScenarioKind
	 * @generated
	 */
	EEnum getScenarioKind();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.ChangeKind <em>Change Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Change Kind</em>'.
	 * @see org.ramal.model.ChangeKind
	 * @generated
	 */
	EEnum getChangeKind();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.PriceKind <em>Price Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Price Kind</em>'.
	 * @see org.ramal.model.PriceKind
	 * @generated
	 */
	EEnum getPriceKind();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.Variable <em>Variable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Variable</em>'.
	 * @see org.ramal.model.Variable
	 * @generated
	 */
	EEnum getVariable();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.Relation <em>Relation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Relation</em>'.
	 * @see org.ramal.model.Relation
	 * @generated
	 */
	EEnum getRelation();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.LinkState <em>Link State</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Link State</em>'.
	 * @see org.ramal.model.LinkState
	 * @generated
	 */
	EEnum getLinkState();

	/**
	 * Returns the meta object for enum '{@link org.ramal.model.AnnexKind <em>Annex Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Annex Kind</em>'.
	 * @see org.ramal.model.AnnexKind
	 * @generated
	 */
	EEnum getAnnexKind();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	RamalFactory getRamalFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.ProjectImpl <em>Project</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.ProjectImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getProject()
		 * @generated
		 */
		EClass PROJECT = eINSTANCE.getProject();

		/**
		 * The meta object literal for the '<em><b>Format</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__FORMAT = eINSTANCE.getProject_Format();

		/**
		 * The meta object literal for the '<em><b>Title</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__TITLE = eINSTANCE.getProject_Title();

		/**
		 * The meta object literal for the '<em><b>Client</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__CLIENT = eINSTANCE.getProject_Client();

		/**
		 * The meta object literal for the '<em><b>Locality</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__LOCALITY = eINSTANCE.getProject_Locality();

		/**
		 * The meta object literal for the '<em><b>Municipality</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__MUNICIPALITY = eINSTANCE.getProject_Municipality();

		/**
		 * The meta object literal for the '<em><b>Office</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__OFFICE = eINSTANCE.getProject_Office();

		/**
		 * The meta object literal for the '<em><b>Engineer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__ENGINEER = eINSTANCE.getProject_Engineer();

		/**
		 * The meta object literal for the '<em><b>Crea</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__CREA = eINSTANCE.getProject_Crea();

		/**
		 * The meta object literal for the '<em><b>Art</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__ART = eINSTANCE.getProject_Art();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__DATE = eINSTANCE.getProject_Date();

		/**
		 * The meta object literal for the '<em><b>Crs</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__CRS = eINSTANCE.getProject_Crs();

		/**
		 * The meta object literal for the '<em><b>Motors Cv</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__MOTORS_CV = eINSTANCE.getProject_MotorsCv();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__PARAMETERS = eINSTANCE.getProject_Parameters();

		/**
		 * The meta object literal for the '<em><b>Criteria</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__CRITERIA = eINSTANCE.getProject_Criteria();

		/**
		 * The meta object literal for the '<em><b>Pipe Types</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__PIPE_TYPES = eINSTANCE.getProject_PipeTypes();

		/**
		 * The meta object literal for the '<em><b>Loss Types</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__LOSS_TYPES = eINSTANCE.getProject_LossTypes();

		/**
		 * The meta object literal for the '<em><b>Curves</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__CURVES = eINSTANCE.getProject_Curves();

		/**
		 * The meta object literal for the '<em><b>Patterns</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__PATTERNS = eINSTANCE.getProject_Patterns();

		/**
		 * The meta object literal for the '<em><b>Systems</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__SYSTEMS = eINSTANCE.getProject_Systems();

		/**
		 * The meta object literal for the '<em><b>Terrains</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__TERRAINS = eINSTANCE.getProject_Terrains();

		/**
		 * The meta object literal for the '<em><b>Backdrops</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__BACKDROPS = eINSTANCE.getProject_Backdrops();

		/**
		 * The meta object literal for the '<em><b>Articles</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__ARTICLES = eINSTANCE.getProject_Articles();

		/**
		 * The meta object literal for the '<em><b>Price Tables</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__PRICE_TABLES = eINSTANCE.getProject_PriceTables();

		/**
		 * The meta object literal for the '<em><b>Quotes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__QUOTES = eINSTANCE.getProject_Quotes();

		/**
		 * The meta object literal for the '<em><b>Signature</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__SIGNATURE = eINSTANCE.getProject_Signature();

		/**
		 * The meta object literal for the '<em><b>Logo</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__LOGO = eINSTANCE.getProject_Logo();

		/**
		 * The meta object literal for the '<em><b>Report Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__REPORT_PARTS = eINSTANCE.getProject_ReportParts();

		/**
		 * The meta object literal for the '<em><b>Pump Models</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__PUMP_MODELS = eINSTANCE.getProject_PumpModels();

		/**
		 * The meta object literal for the '<em><b>Assemblies</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__ASSEMBLIES = eINSTANCE.getProject_Assemblies();

		/**
		 * The meta object literal for the '<em><b>Compositions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__COMPOSITIONS = eINSTANCE.getProject_Compositions();

		/**
		 * The meta object literal for the '<em><b>State</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__STATE = eINSTANCE.getProject_State();

		/**
		 * The meta object literal for the '<em><b>Revision</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__REVISION = eINSTANCE.getProject_Revision();

		/**
		 * The meta object literal for the '<em><b>Access</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__ACCESS = eINSTANCE.getProject_Access();

		/**
		 * The meta object literal for the '<em><b>Present Supply</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__PRESENT_SUPPLY = eINSTANCE.getProject_PresentSupply();

		/**
		 * The meta object literal for the '<em><b>Population Origin</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__POPULATION_ORIGIN = eINSTANCE.getProject_PopulationOrigin();

		/**
		 * The meta object literal for the '<em><b>Well Test</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__WELL_TEST = eINSTANCE.getProject_WellTest();

		/**
		 * The meta object literal for the '<em><b>Choice Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PROJECT__CHOICE_REASON = eINSTANCE.getProject_ChoiceReason();

		/**
		 * The meta object literal for the '<em><b>Annexes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__ANNEXES = eINSTANCE.getProject_Annexes();

		/**
		 * The meta object literal for the '<em><b>Street Maps</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PROJECT__STREET_MAPS = eINSTANCE.getProject_StreetMaps();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.IdentifiedImpl <em>Identified</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.IdentifiedImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getIdentified()
		 * @generated
		 */
		EClass IDENTIFIED = eINSTANCE.getIdentified();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute IDENTIFIED__ID = eINSTANCE.getIdentified_Id();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.SettingImpl <em>Setting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.SettingImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getSetting()
		 * @generated
		 */
		EClass SETTING = eINSTANCE.getSetting();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__KEY = eINSTANCE.getSetting_Key();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__VALUE = eINSTANCE.getSetting_Value();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.CriteriaProfileImpl <em>Criteria Profile</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.CriteriaProfileImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getCriteriaProfile()
		 * @generated
		 */
		EClass CRITERIA_PROFILE = eINSTANCE.getCriteriaProfile();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERIA_PROFILE__NAME = eINSTANCE.getCriteriaProfile_Name();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CRITERIA_PROFILE__PARAMETERS = eINSTANCE.getCriteriaProfile_Parameters();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.PipeTypeImpl <em>Pipe Type</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.PipeTypeImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPipeType()
		 * @generated
		 */
		EClass PIPE_TYPE = eINSTANCE.getPipeType();

		/**
		 * The meta object literal for the '<em><b>Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__FAMILY = eINSTANCE.getPipeType_Family();

		/**
		 * The meta object literal for the '<em><b>Pressure Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__PRESSURE_CLASS = eINSTANCE.getPipeType_PressureClass();

		/**
		 * The meta object literal for the '<em><b>Series</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__SERIES = eINSTANCE.getPipeType_Series();

		/**
		 * The meta object literal for the '<em><b>Dn</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__DN = eINSTANCE.getPipeType_Dn();

		/**
		 * The meta object literal for the '<em><b>Outer Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__OUTER_DIAMETER = eINSTANCE.getPipeType_OuterDiameter();

		/**
		 * The meta object literal for the '<em><b>Wall</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__WALL = eINSTANCE.getPipeType_Wall();

		/**
		 * The meta object literal for the '<em><b>Bore</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__BORE = eINSTANCE.getPipeType_Bore();

		/**
		 * The meta object literal for the '<em><b>Rating</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__RATING = eINSTANCE.getPipeType_Rating();

		/**
		 * The meta object literal for the '<em><b>Hazen Williams</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__HAZEN_WILLIAMS = eINSTANCE.getPipeType_HazenWilliams();

		/**
		 * The meta object literal for the '<em><b>Roughness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__ROUGHNESS = eINSTANCE.getPipeType_Roughness();

		/**
		 * The meta object literal for the '<em><b>Surge Factor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__SURGE_FACTOR = eINSTANCE.getPipeType_SurgeFactor();

		/**
		 * The meta object literal for the '<em><b>Bar Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__BAR_LENGTH = eINSTANCE.getPipeType_BarLength();

		/**
		 * The meta object literal for the '<em><b>Code</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_TYPE__CODE = eINSTANCE.getPipeType_Code();

		/**
		 * The meta object literal for the '<em><b>Codes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PIPE_TYPE__CODES = eINSTANCE.getPipeType_Codes();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.LossTypeImpl <em>Loss Type</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.LossTypeImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getLossType()
		 * @generated
		 */
		EClass LOSS_TYPE = eINSTANCE.getLossType();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOSS_TYPE__NAME = eINSTANCE.getLossType_Name();

		/**
		 * The meta object literal for the '<em><b>Coefficient</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOSS_TYPE__COEFFICIENT = eINSTANCE.getLossType_Coefficient();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.CurveImpl <em>Curve</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.CurveImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getCurve()
		 * @generated
		 */
		EClass CURVE = eINSTANCE.getCurve();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CURVE__POINTS = eINSTANCE.getCurve_Points();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.PatternImpl <em>Pattern</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.PatternImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPattern()
		 * @generated
		 */
		EClass PATTERN = eINSTANCE.getPattern();

		/**
		 * The meta object literal for the '<em><b>Factors</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PATTERN__FACTORS = eINSTANCE.getPattern_Factors();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.PointImpl <em>Point</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.PointImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPoint()
		 * @generated
		 */
		EClass POINT = eINSTANCE.getPoint();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINT__X = eINSTANCE.getPoint_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute POINT__Y = eINSTANCE.getPoint_Y();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.WaterSystemImpl <em>Water System</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.WaterSystemImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getWaterSystem()
		 * @generated
		 */
		EClass WATER_SYSTEM = eINSTANCE.getWaterSystem();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER_SYSTEM__NAME = eINSTANCE.getWaterSystem_Name();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER_SYSTEM__DESCRIPTION = eINSTANCE.getWaterSystem_Description();

		/**
		 * The meta object literal for the '<em><b>Criteria</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__CRITERIA = eINSTANCE.getWaterSystem_Criteria();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__PARAMETERS = eINSTANCE.getWaterSystem_Parameters();

		/**
		 * The meta object literal for the '<em><b>Nodes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__NODES = eINSTANCE.getWaterSystem_Nodes();

		/**
		 * The meta object literal for the '<em><b>Links</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__LINKS = eINSTANCE.getWaterSystem_Links();

		/**
		 * The meta object literal for the '<em><b>Houses</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__HOUSES = eINSTANCE.getWaterSystem_Houses();

		/**
		 * The meta object literal for the '<em><b>Acceptances</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__ACCEPTANCES = eINSTANCE.getWaterSystem_Acceptances();

		/**
		 * The meta object literal for the '<em><b>Budget Lines</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__BUDGET_LINES = eINSTANCE.getWaterSystem_BudgetLines();

		/**
		 * The meta object literal for the '<em><b>Simulated</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WATER_SYSTEM__SIMULATED = eINSTANCE.getWaterSystem_Simulated();

		/**
		 * The meta object literal for the '<em><b>Rules</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__RULES = eINSTANCE.getWaterSystem_Rules();

		/**
		 * The meta object literal for the '<em><b>Kept Sections</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__KEPT_SECTIONS = eINSTANCE.getWaterSystem_KeptSections();

		/**
		 * The meta object literal for the '<em><b>Scenarios</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__SCENARIOS = eINSTANCE.getWaterSystem_Scenarios();

		/**
		 * The meta object literal for the '<em><b>Applied</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WATER_SYSTEM__APPLIED = eINSTANCE.getWaterSystem_Applied();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.DesignScenarioImpl <em>Design Scenario</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.DesignScenarioImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getDesignScenario()
		 * @generated
		 */
		EClass DESIGN_SCENARIO = eINSTANCE.getDesignScenario();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN_SCENARIO__KIND = eINSTANCE.getDesignScenario_Kind();

		/**
		 * The meta object literal for the '<em><b>Alternative</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN_SCENARIO__ALTERNATIVE = eINSTANCE.getDesignScenario_Alternative();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN_SCENARIO__PARAMETERS = eINSTANCE.getDesignScenario_Parameters();

		/**
		 * The meta object literal for the '<em><b>Changes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN_SCENARIO__CHANGES = eINSTANCE.getDesignScenario_Changes();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.ScenarioChangeImpl <em>Scenario Change</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.ScenarioChangeImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getScenarioChange()
		 * @generated
		 */
		EClass SCENARIO_CHANGE = eINSTANCE.getScenarioChange();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCENARIO_CHANGE__KIND = eINSTANCE.getScenarioChange_Kind();

		/**
		 * The meta object literal for the '<em><b>Node</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SCENARIO_CHANGE__NODE = eINSTANCE.getScenarioChange_Node();

		/**
		 * The meta object literal for the '<em><b>Link</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SCENARIO_CHANGE__LINK = eINSTANCE.getScenarioChange_Link();

		/**
		 * The meta object literal for the '<em><b>Flow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCENARIO_CHANGE__FLOW = eINSTANCE.getScenarioChange_Flow();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.AcceptanceImpl <em>Acceptance</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.AcceptanceImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAcceptance()
		 * @generated
		 */
		EClass ACCEPTANCE = eINSTANCE.getAcceptance();

		/**
		 * The meta object literal for the '<em><b>Code</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACCEPTANCE__CODE = eINSTANCE.getAcceptance_Code();

		/**
		 * The meta object literal for the '<em><b>Element</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACCEPTANCE__ELEMENT = eINSTANCE.getAcceptance_Element();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACCEPTANCE__VALUE = eINSTANCE.getAcceptance_Value();

		/**
		 * The meta object literal for the '<em><b>Reason</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACCEPTANCE__REASON = eINSTANCE.getAcceptance_Reason();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.ElementImpl <em>Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.ElementImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getElement()
		 * @generated
		 */
		EClass ELEMENT = eINSTANCE.getElement();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ELEMENT__DESCRIPTION = eINSTANCE.getElement_Description();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ELEMENT__PARAMETERS = eINSTANCE.getElement_Parameters();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.LocatedImpl <em>Located</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.LocatedImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getLocated()
		 * @generated
		 */
		EClass LOCATED = eINSTANCE.getLocated();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOCATED__X = eINSTANCE.getLocated_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOCATED__Y = eINSTANCE.getLocated_Y();

		/**
		 * The meta object literal for the '<em><b>Sketched</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOCATED__SKETCHED = eINSTANCE.getLocated_Sketched();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.NodeImpl <em>Node</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.NodeImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getNode()
		 * @generated
		 */
		EClass NODE = eINSTANCE.getNode();

		/**
		 * The meta object literal for the '<em><b>Ground</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__GROUND = eINSTANCE.getNode_Ground();

		/**
		 * The meta object literal for the '<em><b>Surveyed Ground</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__SURVEYED_GROUND = eINSTANCE.getNode_SurveyedGround();

		/**
		 * The meta object literal for the '<em><b>Own Pieces</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NODE__OWN_PIECES = eINSTANCE.getNode_OwnPieces();

		/**
		 * The meta object literal for the '<em><b>Pieces</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NODE__PIECES = eINSTANCE.getNode_Pieces();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.JunctionImpl <em>Junction</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.JunctionImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getJunction()
		 * @generated
		 */
		EClass JUNCTION = eINSTANCE.getJunction();

		/**
		 * The meta object literal for the '<em><b>Lots</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JUNCTION__LOTS = eINSTANCE.getJunction_Lots();

		/**
		 * The meta object literal for the '<em><b>Min Pressure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JUNCTION__MIN_PRESSURE = eINSTANCE.getJunction_MinPressure();

		/**
		 * The meta object literal for the '<em><b>Emitter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JUNCTION__EMITTER = eINSTANCE.getJunction_Emitter();

		/**
		 * The meta object literal for the '<em><b>Demands</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference JUNCTION__DEMANDS = eINSTANCE.getJunction_Demands();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.HydrantImpl <em>Hydrant</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.HydrantImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getHydrant()
		 * @generated
		 */
		EClass HYDRANT = eINSTANCE.getHydrant();

		/**
		 * The meta object literal for the '<em><b>Fire Flow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HYDRANT__FIRE_FLOW = eINSTANCE.getHydrant_FireFlow();

		/**
		 * The meta object literal for the '<em><b>Fire Pressure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HYDRANT__FIRE_PRESSURE = eINSTANCE.getHydrant_FirePressure();

		/**
		 * The meta object literal for the '<em><b>Reserve Hours</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HYDRANT__RESERVE_HOURS = eINSTANCE.getHydrant_ReserveHours();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.DemandImpl <em>Demand</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.DemandImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getDemand()
		 * @generated
		 */
		EClass DEMAND = eINSTANCE.getDemand();

		/**
		 * The meta object literal for the '<em><b>Flow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEMAND__FLOW = eINSTANCE.getDemand_Flow();

		/**
		 * The meta object literal for the '<em><b>Category</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DEMAND__CATEGORY = eINSTANCE.getDemand_Category();

		/**
		 * The meta object literal for the '<em><b>Pattern</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DEMAND__PATTERN = eINSTANCE.getDemand_Pattern();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.WellImpl <em>Well</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.WellImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getWell()
		 * @generated
		 */
		EClass WELL = eINSTANCE.getWell();

		/**
		 * The meta object literal for the '<em><b>Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__DEPTH = eINSTANCE.getWell_Depth();

		/**
		 * The meta object literal for the '<em><b>Static Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__STATIC_LEVEL = eINSTANCE.getWell_StaticLevel();

		/**
		 * The meta object literal for the '<em><b>Dynamic Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__DYNAMIC_LEVEL = eINSTANCE.getWell_DynamicLevel();

		/**
		 * The meta object literal for the '<em><b>Safe Yield</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__SAFE_YIELD = eINSTANCE.getWell_SafeYield();

		/**
		 * The meta object literal for the '<em><b>Existing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__EXISTING = eINSTANCE.getWell_Existing();

		/**
		 * The meta object literal for the '<em><b>Rock</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__ROCK = eINSTANCE.getWell_Rock();

		/**
		 * The meta object literal for the '<em><b>Casing Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__CASING_DIAMETER = eINSTANCE.getWell_CasingDiameter();

		/**
		 * The meta object literal for the '<em><b>Cased Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__CASED_LENGTH = eINSTANCE.getWell_CasedLength();

		/**
		 * The meta object literal for the '<em><b>Screen Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute WELL__SCREEN_LENGTH = eINSTANCE.getWell_ScreenLength();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.ReservoirImpl <em>Reservoir</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.ReservoirImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getReservoir()
		 * @generated
		 */
		EClass RESERVOIR = eINSTANCE.getReservoir();

		/**
		 * The meta object literal for the '<em><b>Volume</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__VOLUME = eINSTANCE.getReservoir_Volume();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__DIAMETER = eINSTANCE.getReservoir_Diameter();

		/**
		 * The meta object literal for the '<em><b>Automatic Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__AUTOMATIC_DIAMETER = eINSTANCE.getReservoir_AutomaticDiameter();

		/**
		 * The meta object literal for the '<em><b>Shaft</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__SHAFT = eINSTANCE.getReservoir_Shaft();

		/**
		 * The meta object literal for the '<em><b>Min Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__MIN_DEPTH = eINSTANCE.getReservoir_MinDepth();

		/**
		 * The meta object literal for the '<em><b>Max Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__MAX_DEPTH = eINSTANCE.getReservoir_MaxDepth();

		/**
		 * The meta object literal for the '<em><b>Initial Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__INITIAL_DEPTH = eINSTANCE.getReservoir_InitialDepth();

		/**
		 * The meta object literal for the '<em><b>Slab</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__SLAB = eINSTANCE.getReservoir_Slab();

		/**
		 * The meta object literal for the '<em><b>Inlet Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__INLET_LEVEL = eINSTANCE.getReservoir_InletLevel();

		/**
		 * The meta object literal for the '<em><b>Volume Curve</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RESERVOIR__VOLUME_CURVE = eINSTANCE.getReservoir_VolumeCurve();

		/**
		 * The meta object literal for the '<em><b>Min Volume</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__MIN_VOLUME = eINSTANCE.getReservoir_MinVolume();

		/**
		 * The meta object literal for the '<em><b>Overflow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__OVERFLOW = eINSTANCE.getReservoir_Overflow();

		/**
		 * The meta object literal for the '<em><b>Existing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RESERVOIR__EXISTING = eINSTANCE.getReservoir_Existing();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.TappingPointImpl <em>Tapping Point</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.TappingPointImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getTappingPoint()
		 * @generated
		 */
		EClass TAPPING_POINT = eINSTANCE.getTappingPoint();

		/**
		 * The meta object literal for the '<em><b>Pressure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TAPPING_POINT__PRESSURE = eINSTANCE.getTappingPoint_Pressure();

		/**
		 * The meta object literal for the '<em><b>Head</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TAPPING_POINT__HEAD = eINSTANCE.getTappingPoint_Head();

		/**
		 * The meta object literal for the '<em><b>Static Head</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TAPPING_POINT__STATIC_HEAD = eINSTANCE.getTappingPoint_StaticHead();

		/**
		 * The meta object literal for the '<em><b>Head Pattern</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference TAPPING_POINT__HEAD_PATTERN = eINSTANCE.getTappingPoint_HeadPattern();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.BreakPressureTankImpl <em>Break Pressure Tank</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.BreakPressureTankImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getBreakPressureTank()
		 * @generated
		 */
		EClass BREAK_PRESSURE_TANK = eINSTANCE.getBreakPressureTank();

		/**
		 * The meta object literal for the '<em><b>Water Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BREAK_PRESSURE_TANK__WATER_HEIGHT = eINSTANCE.getBreakPressureTank_WaterHeight();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.IntakeImpl <em>Intake</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.IntakeImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getIntake()
		 * @generated
		 */
		EClass INTAKE = eINSTANCE.getIntake();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTAKE__KIND = eINSTANCE.getIntake_Kind();

		/**
		 * The meta object literal for the '<em><b>Lowest Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTAKE__LOWEST_LEVEL = eINSTANCE.getIntake_LowestLevel();

		/**
		 * The meta object literal for the '<em><b>Highest Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTAKE__HIGHEST_LEVEL = eINSTANCE.getIntake_HighestLevel();

		/**
		 * The meta object literal for the '<em><b>Firm Yield</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTAKE__FIRM_YIELD = eINSTANCE.getIntake_FirmYield();

		/**
		 * The meta object literal for the '<em><b>Existing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTAKE__EXISTING = eINSTANCE.getIntake_Existing();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.TreatmentPlantImpl <em>Treatment Plant</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.TreatmentPlantImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getTreatmentPlant()
		 * @generated
		 */
		EClass TREATMENT_PLANT = eINSTANCE.getTreatmentPlant();

		/**
		 * The meta object literal for the '<em><b>Filter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TREATMENT_PLANT__FILTER = eINSTANCE.getTreatmentPlant_Filter();

		/**
		 * The meta object literal for the '<em><b>Filters</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TREATMENT_PLANT__FILTERS = eINSTANCE.getTreatmentPlant_Filters();

		/**
		 * The meta object literal for the '<em><b>Wash</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TREATMENT_PLANT__WASH = eINSTANCE.getTreatmentPlant_Wash();

		/**
		 * The meta object literal for the '<em><b>Filter Area</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TREATMENT_PLANT__FILTER_AREA = eINSTANCE.getTreatmentPlant_FilterArea();

		/**
		 * The meta object literal for the '<em><b>Wash Volume</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TREATMENT_PLANT__WASH_VOLUME = eINSTANCE.getTreatmentPlant_WashVolume();

		/**
		 * The meta object literal for the '<em><b>Contact Volume</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TREATMENT_PLANT__CONTACT_VOLUME = eINSTANCE.getTreatmentPlant_ContactVolume();

		/**
		 * The meta object literal for the '<em><b>Existing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TREATMENT_PLANT__EXISTING = eINSTANCE.getTreatmentPlant_Existing();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.LinkImpl <em>Link</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.LinkImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getLink()
		 * @generated
		 */
		EClass LINK = eINSTANCE.getLink();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINK__FROM = eINSTANCE.getLink_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINK__TO = eINSTANCE.getLink_To();

		/**
		 * The meta object literal for the '<em><b>Status</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LINK__STATUS = eINSTANCE.getLink_Status();

		/**
		 * The meta object literal for the '<em><b>Vertices</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LINK__VERTICES = eINSTANCE.getLink_Vertices();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.PipeImpl <em>Pipe</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.PipeImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPipe()
		 * @generated
		 */
		EClass PIPE = eINSTANCE.getPipe();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__LENGTH = eINSTANCE.getPipe_Length();

		/**
		 * The meta object literal for the '<em><b>Surveyed Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__SURVEYED_LENGTH = eINSTANCE.getPipe_SurveyedLength();

		/**
		 * The meta object literal for the '<em><b>Type</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PIPE__TYPE = eINSTANCE.getPipe_Type();

		/**
		 * The meta object literal for the '<em><b>Bore</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__BORE = eINSTANCE.getPipe_Bore();

		/**
		 * The meta object literal for the '<em><b>Hazen Williams</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__HAZEN_WILLIAMS = eINSTANCE.getPipe_HazenWilliams();

		/**
		 * The meta object literal for the '<em><b>Roughness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__ROUGHNESS = eINSTANCE.getPipe_Roughness();

		/**
		 * The meta object literal for the '<em><b>Manning</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__MANNING = eINSTANCE.getPipe_Manning();

		/**
		 * The meta object literal for the '<em><b>Minor Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__MINOR_LOSS = eINSTANCE.getPipe_MinorLoss();

		/**
		 * The meta object literal for the '<em><b>Lots</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__LOTS = eINSTANCE.getPipe_Lots();

		/**
		 * The meta object literal for the '<em><b>Transit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__TRANSIT = eINSTANCE.getPipe_Transit();

		/**
		 * The meta object literal for the '<em><b>Existing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__EXISTING = eINSTANCE.getPipe_Existing();

		/**
		 * The meta object literal for the '<em><b>Check Valve</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__CHECK_VALVE = eINSTANCE.getPipe_CheckValve();

		/**
		 * The meta object literal for the '<em><b>Profile Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__PROFILE_KEY = eINSTANCE.getPipe_ProfileKey();

		/**
		 * The meta object literal for the '<em><b>Fittings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PIPE__FITTINGS = eINSTANCE.getPipe_Fittings();

		/**
		 * The meta object literal for the '<em><b>Profile</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PIPE__PROFILE = eINSTANCE.getPipe_Profile();

		/**
		 * The meta object literal for the '<em><b>Leak Area</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__LEAK_AREA = eINSTANCE.getPipe_LeakArea();

		/**
		 * The meta object literal for the '<em><b>Leak Expansion</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__LEAK_EXPANSION = eINSTANCE.getPipe_LeakExpansion();

		/**
		 * The meta object literal for the '<em><b>Paving</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__PAVING = eINSTANCE.getPipe_Paving();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.FittingImpl <em>Fitting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.FittingImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getFitting()
		 * @generated
		 */
		EClass FITTING = eINSTANCE.getFitting();

		/**
		 * The meta object literal for the '<em><b>Type</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference FITTING__TYPE = eINSTANCE.getFitting_Type();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute FITTING__COUNT = eINSTANCE.getFitting_Count();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.StationImpl <em>Station</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.StationImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getStation()
		 * @generated
		 */
		EClass STATION = eINSTANCE.getStation();

		/**
		 * The meta object literal for the '<em><b>Distance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__DISTANCE = eINSTANCE.getStation_Distance();

		/**
		 * The meta object literal for the '<em><b>Ground</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STATION__GROUND = eINSTANCE.getStation_Ground();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.PumpImpl <em>Pump</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.PumpImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPump()
		 * @generated
		 */
		EClass PUMP = eINSTANCE.getPump();

		/**
		 * The meta object literal for the '<em><b>Depth</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__DEPTH = eINSTANCE.getPump_Depth();

		/**
		 * The meta object literal for the '<em><b>Flow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__FLOW = eINSTANCE.getPump_Flow();

		/**
		 * The meta object literal for the '<em><b>Efficiency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__EFFICIENCY = eINSTANCE.getPump_Efficiency();

		/**
		 * The meta object literal for the '<em><b>Duty</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__DUTY = eINSTANCE.getPump_Duty();

		/**
		 * The meta object literal for the '<em><b>Standby</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__STANDBY = eINSTANCE.getPump_Standby();

		/**
		 * The meta object literal for the '<em><b>Motor Cv</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__MOTOR_CV = eINSTANCE.getPump_MotorCv();

		/**
		 * The meta object literal for the '<em><b>Riser</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PUMP__RISER = eINSTANCE.getPump_Riser();

		/**
		 * The meta object literal for the '<em><b>Automatic Riser</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__AUTOMATIC_RISER = eINSTANCE.getPump_AutomaticRiser();

		/**
		 * The meta object literal for the '<em><b>Suction Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__SUCTION_LOSS = eINSTANCE.getPump_SuctionLoss();

		/**
		 * The meta object literal for the '<em><b>Npsh Required</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__NPSH_REQUIRED = eINSTANCE.getPump_NpshRequired();

		/**
		 * The meta object literal for the '<em><b>Speed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__SPEED = eINSTANCE.getPump_Speed();

		/**
		 * The meta object literal for the '<em><b>Power</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__POWER = eINSTANCE.getPump_Power();

		/**
		 * The meta object literal for the '<em><b>Head Curve</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PUMP__HEAD_CURVE = eINSTANCE.getPump_HeadCurve();

		/**
		 * The meta object literal for the '<em><b>Efficiency Curve</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PUMP__EFFICIENCY_CURVE = eINSTANCE.getPump_EfficiencyCurve();

		/**
		 * The meta object literal for the '<em><b>Npsh Curve</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PUMP__NPSH_CURVE = eINSTANCE.getPump_NpshCurve();

		/**
		 * The meta object literal for the '<em><b>Speed Pattern</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PUMP__SPEED_PATTERN = eINSTANCE.getPump_SpeedPattern();

		/**
		 * The meta object literal for the '<em><b>Model</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PUMP__MODEL = eINSTANCE.getPump_Model();

		/**
		 * The meta object literal for the '<em><b>Inertia</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__INERTIA = eINSTANCE.getPump_Inertia();

		/**
		 * The meta object literal for the '<em><b>Vessel Air</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__VESSEL_AIR = eINSTANCE.getPump_VesselAir();

		/**
		 * The meta object literal for the '<em><b>Vessel Orifice</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__VESSEL_ORIFICE = eINSTANCE.getPump_VesselOrifice();

		/**
		 * The meta object literal for the '<em><b>Vessel Volume</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__VESSEL_VOLUME = eINSTANCE.getPump_VesselVolume();

		/**
		 * The meta object literal for the '<em><b>Air Valves</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__AIR_VALVES = eINSTANCE.getPump_AirValves();

		/**
		 * The meta object literal for the '<em><b>Air Valve Outlet</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__AIR_VALVE_OUTLET = eINSTANCE.getPump_AirValveOutlet();

		/**
		 * The meta object literal for the '<em><b>Hours</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__HOURS = eINSTANCE.getPump_Hours();

		/**
		 * The meta object literal for the '<em><b>Existing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__EXISTING = eINSTANCE.getPump_Existing();

		/**
		 * The meta object literal for the '<em><b>Power Line</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP__POWER_LINE = eINSTANCE.getPump_PowerLine();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.ValveImpl <em>Valve</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.ValveImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getValve()
		 * @generated
		 */
		EClass VALVE = eINSTANCE.getValve();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VALVE__KIND = eINSTANCE.getValve_Kind();

		/**
		 * The meta object literal for the '<em><b>Setting</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VALVE__SETTING = eINSTANCE.getValve_Setting();

		/**
		 * The meta object literal for the '<em><b>Bore</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VALVE__BORE = eINSTANCE.getValve_Bore();

		/**
		 * The meta object literal for the '<em><b>Minor Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VALVE__MINOR_LOSS = eINSTANCE.getValve_MinorLoss();

		/**
		 * The meta object literal for the '<em><b>Curve</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference VALVE__CURVE = eINSTANCE.getValve_Curve();

		/**
		 * The meta object literal for the '<em><b>Held Open</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute VALVE__HELD_OPEN = eINSTANCE.getValve_HeldOpen();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.HouseImpl <em>House</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.HouseImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getHouse()
		 * @generated
		 */
		EClass HOUSE = eINSTANCE.getHouse();

		/**
		 * The meta object literal for the '<em><b>Units</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HOUSE__UNITS = eINSTANCE.getHouse_Units();

		/**
		 * The meta object literal for the '<em><b>Pipe</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference HOUSE__PIPE = eINSTANCE.getHouse_Pipe();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.TerrainImpl <em>Terrain</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.TerrainImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getTerrain()
		 * @generated
		 */
		EClass TERRAIN = eINSTANCE.getTerrain();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TERRAIN__SOURCE = eINSTANCE.getTerrain_Source();

		/**
		 * The meta object literal for the '<em><b>Data</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TERRAIN__DATA = eINSTANCE.getTerrain_Data();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.BackdropImpl <em>Backdrop</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.BackdropImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getBackdrop()
		 * @generated
		 */
		EClass BACKDROP = eINSTANCE.getBackdrop();

		/**
		 * The meta object literal for the '<em><b>Path</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BACKDROP__PATH = eINSTANCE.getBackdrop_Path();

		/**
		 * The meta object literal for the '<em><b>Metres Per Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BACKDROP__METRES_PER_UNIT = eINSTANCE.getBackdrop_MetresPerUnit();

		/**
		 * The meta object literal for the '<em><b>Layers</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BACKDROP__LAYERS = eINSTANCE.getBackdrop_Layers();

		/**
		 * The meta object literal for the '<em><b>Placement</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BACKDROP__PLACEMENT = eINSTANCE.getBackdrop_Placement();

		/**
		 * The meta object literal for the '<em><b>Crs</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BACKDROP__CRS = eINSTANCE.getBackdrop_Crs();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.ArticleImpl <em>Article</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.ArticleImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getArticle()
		 * @generated
		 */
		EClass ARTICLE = eINSTANCE.getArticle();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ARTICLE__KIND = eINSTANCE.getArticle_Kind();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ARTICLE__NAME = eINSTANCE.getArticle_Name();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ARTICLE__UNIT = eINSTANCE.getArticle_Unit();

		/**
		 * The meta object literal for the '<em><b>Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ARTICLE__FAMILY = eINSTANCE.getArticle_Family();

		/**
		 * The meta object literal for the '<em><b>Other Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ARTICLE__OTHER_FAMILY = eINSTANCE.getArticle_OtherFamily();

		/**
		 * The meta object literal for the '<em><b>Sizes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ARTICLE__SIZES = eINSTANCE.getArticle_Sizes();

		/**
		 * The meta object literal for the '<em><b>Code</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ARTICLE__CODE = eINSTANCE.getArticle_Code();

		/**
		 * The meta object literal for the '<em><b>Service</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ARTICLE__SERVICE = eINSTANCE.getArticle_Service();

		/**
		 * The meta object literal for the '<em><b>Codes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ARTICLE__CODES = eINSTANCE.getArticle_Codes();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.PieceImpl <em>Piece</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.PieceImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPiece()
		 * @generated
		 */
		EClass PIECE = eINSTANCE.getPiece();

		/**
		 * The meta object literal for the '<em><b>Item</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIECE__ITEM = eINSTANCE.getPiece_Item();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIECE__COUNT = eINSTANCE.getPiece_Count();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.PriceTableImpl <em>Price Table</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.PriceTableImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPriceTable()
		 * @generated
		 */
		EClass PRICE_TABLE = eINSTANCE.getPriceTable();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRICE_TABLE__SOURCE = eINSTANCE.getPriceTable_Source();

		/**
		 * The meta object literal for the '<em><b>State</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRICE_TABLE__STATE = eINSTANCE.getPriceTable_State();

		/**
		 * The meta object literal for the '<em><b>Month</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRICE_TABLE__MONTH = eINSTANCE.getPriceTable_Month();

		/**
		 * The meta object literal for the '<em><b>Regime</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRICE_TABLE__REGIME = eINSTANCE.getPriceTable_Regime();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRICE_TABLE__KIND = eINSTANCE.getPriceTable_Kind();

		/**
		 * The meta object literal for the '<em><b>Illustrative</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRICE_TABLE__ILLUSTRATIVE = eINSTANCE.getPriceTable_Illustrative();

		/**
		 * The meta object literal for the '<em><b>Data</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRICE_TABLE__DATA = eINSTANCE.getPriceTable_Data();

		/**
		 * The meta object literal for the '<em><b>Own Numbering</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRICE_TABLE__OWN_NUMBERING = eINSTANCE.getPriceTable_OwnNumbering();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PRICE_TABLE__PARTS = eINSTANCE.getPriceTable_Parts();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.QuoteImpl <em>Quote</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.QuoteImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getQuote()
		 * @generated
		 */
		EClass QUOTE = eINSTANCE.getQuote();

		/**
		 * The meta object literal for the '<em><b>Item</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute QUOTE__ITEM = eINSTANCE.getQuote_Item();

		/**
		 * The meta object literal for the '<em><b>Code</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute QUOTE__CODE = eINSTANCE.getQuote_Code();

		/**
		 * The meta object literal for the '<em><b>Price</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute QUOTE__PRICE = eINSTANCE.getQuote_Price();

		/**
		 * The meta object literal for the '<em><b>Supplier</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute QUOTE__SUPPLIER = eINSTANCE.getQuote_Supplier();

		/**
		 * The meta object literal for the '<em><b>Bids</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference QUOTE__BIDS = eINSTANCE.getQuote_Bids();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.BudgetLineImpl <em>Budget Line</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.BudgetLineImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getBudgetLine()
		 * @generated
		 */
		EClass BUDGET_LINE = eINSTANCE.getBudgetLine();

		/**
		 * The meta object literal for the '<em><b>Stage</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET_LINE__STAGE = eINSTANCE.getBudgetLine_Stage();

		/**
		 * The meta object literal for the '<em><b>Code</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET_LINE__CODE = eINSTANCE.getBudgetLine_Code();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET_LINE__DESCRIPTION = eINSTANCE.getBudgetLine_Description();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET_LINE__UNIT = eINSTANCE.getBudgetLine_Unit();

		/**
		 * The meta object literal for the '<em><b>Quantity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET_LINE__QUANTITY = eINSTANCE.getBudgetLine_Quantity();

		/**
		 * The meta object literal for the '<em><b>Price</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET_LINE__PRICE = eINSTANCE.getBudgetLine_Price();

		/**
		 * The meta object literal for the '<em><b>Supply</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BUDGET_LINE__SUPPLY = eINSTANCE.getBudgetLine_Supply();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.ReportPartImpl <em>Report Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.ReportPartImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getReportPart()
		 * @generated
		 */
		EClass REPORT_PART = eINSTANCE.getReportPart();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_PART__KEY = eINSTANCE.getReportPart_Key();

		/**
		 * The meta object literal for the '<em><b>Omitted</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_PART__OMITTED = eINSTANCE.getReportPart_Omitted();

		/**
		 * The meta object literal for the '<em><b>Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_PART__TEXT = eINSTANCE.getReportPart_Text();

		/**
		 * The meta object literal for the '<em><b>Images</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REPORT_PART__IMAGES = eINSTANCE.getReportPart_Images();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.ReportImageImpl <em>Report Image</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.ReportImageImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getReportImage()
		 * @generated
		 */
		EClass REPORT_IMAGE = eINSTANCE.getReportImage();

		/**
		 * The meta object literal for the '<em><b>Caption</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_IMAGE__CAPTION = eINSTANCE.getReportImage_Caption();

		/**
		 * The meta object literal for the '<em><b>Data</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPORT_IMAGE__DATA = eINSTANCE.getReportImage_Data();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.PumpModelImpl <em>Pump Model</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.PumpModelImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPumpModel()
		 * @generated
		 */
		EClass PUMP_MODEL = eINSTANCE.getPumpModel();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP_MODEL__NAME = eINSTANCE.getPumpModel_Name();

		/**
		 * The meta object literal for the '<em><b>Rpm</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP_MODEL__RPM = eINSTANCE.getPumpModel_Rpm();

		/**
		 * The meta object literal for the '<em><b>Motor Cv</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP_MODEL__MOTOR_CV = eINSTANCE.getPumpModel_MotorCv();

		/**
		 * The meta object literal for the '<em><b>Inertia</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP_MODEL__INERTIA = eINSTANCE.getPumpModel_Inertia();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PUMP_MODEL__POINTS = eINSTANCE.getPumpModel_Points();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.PumpPointImpl <em>Pump Point</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.PumpPointImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPumpPoint()
		 * @generated
		 */
		EClass PUMP_POINT = eINSTANCE.getPumpPoint();

		/**
		 * The meta object literal for the '<em><b>Flow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP_POINT__FLOW = eINSTANCE.getPumpPoint_Flow();

		/**
		 * The meta object literal for the '<em><b>Head</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP_POINT__HEAD = eINSTANCE.getPumpPoint_Head();

		/**
		 * The meta object literal for the '<em><b>Efficiency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP_POINT__EFFICIENCY = eINSTANCE.getPumpPoint_Efficiency();

		/**
		 * The meta object literal for the '<em><b>Npsh</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PUMP_POINT__NPSH = eINSTANCE.getPumpPoint_Npsh();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.RuleImpl <em>Rule</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.RuleImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getRule()
		 * @generated
		 */
		EClass RULE = eINSTANCE.getRule();

		/**
		 * The meta object literal for the '<em><b>Simple</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RULE__SIMPLE = eINSTANCE.getRule_Simple();

		/**
		 * The meta object literal for the '<em><b>Disabled</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RULE__DISABLED = eINSTANCE.getRule_Disabled();

		/**
		 * The meta object literal for the '<em><b>Priority</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RULE__PRIORITY = eINSTANCE.getRule_Priority();

		/**
		 * The meta object literal for the '<em><b>Conditions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RULE__CONDITIONS = eINSTANCE.getRule_Conditions();

		/**
		 * The meta object literal for the '<em><b>Actions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RULE__ACTIONS = eINSTANCE.getRule_Actions();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.ConditionImpl <em>Condition</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.ConditionImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getCondition()
		 * @generated
		 */
		EClass CONDITION = eINSTANCE.getCondition();

		/**
		 * The meta object literal for the '<em><b>Alternative</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__ALTERNATIVE = eINSTANCE.getCondition_Alternative();

		/**
		 * The meta object literal for the '<em><b>Node</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CONDITION__NODE = eINSTANCE.getCondition_Node();

		/**
		 * The meta object literal for the '<em><b>Link</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CONDITION__LINK = eINSTANCE.getCondition_Link();

		/**
		 * The meta object literal for the '<em><b>Variable</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__VARIABLE = eINSTANCE.getCondition_Variable();

		/**
		 * The meta object literal for the '<em><b>Relation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__RELATION = eINSTANCE.getCondition_Relation();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__VALUE = eINSTANCE.getCondition_Value();

		/**
		 * The meta object literal for the '<em><b>State</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CONDITION__STATE = eINSTANCE.getCondition_State();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.ActionImpl <em>Action</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.ActionImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAction()
		 * @generated
		 */
		EClass ACTION = eINSTANCE.getAction();

		/**
		 * The meta object literal for the '<em><b>Otherwise</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACTION__OTHERWISE = eINSTANCE.getAction_Otherwise();

		/**
		 * The meta object literal for the '<em><b>Link</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ACTION__LINK = eINSTANCE.getAction_Link();

		/**
		 * The meta object literal for the '<em><b>State</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACTION__STATE = eINSTANCE.getAction_State();

		/**
		 * The meta object literal for the '<em><b>Setting</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ACTION__SETTING = eINSTANCE.getAction_Setting();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.AssemblyImpl <em>Assembly</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.AssemblyImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAssembly()
		 * @generated
		 */
		EClass ASSEMBLY = eINSTANCE.getAssembly();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ASSEMBLY__NAME = eINSTANCE.getAssembly_Name();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ASSEMBLY__PARTS = eINSTANCE.getAssembly_Parts();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.AssemblyPartImpl <em>Assembly Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.AssemblyPartImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAssemblyPart()
		 * @generated
		 */
		EClass ASSEMBLY_PART = eINSTANCE.getAssemblyPart();

		/**
		 * The meta object literal for the '<em><b>Item</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ASSEMBLY_PART__ITEM = eINSTANCE.getAssemblyPart_Item();

		/**
		 * The meta object literal for the '<em><b>Formula</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ASSEMBLY_PART__FORMULA = eINSTANCE.getAssemblyPart_Formula();

		/**
		 * The meta object literal for the '<em><b>Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ASSEMBLY_PART__SIZE = eINSTANCE.getAssemblyPart_Size();

		/**
		 * The meta object literal for the '<em><b>Condition</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ASSEMBLY_PART__CONDITION = eINSTANCE.getAssemblyPart_Condition();

		/**
		 * The meta object literal for the '<em><b>Note</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ASSEMBLY_PART__NOTE = eINSTANCE.getAssemblyPart_Note();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ASSEMBLY_PART__UNIT = eINSTANCE.getAssemblyPart_Unit();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.CompositionImpl <em>Composition</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.CompositionImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getComposition()
		 * @generated
		 */
		EClass COMPOSITION = eINSTANCE.getComposition();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPOSITION__NAME = eINSTANCE.getComposition_Name();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPOSITION__UNIT = eINSTANCE.getComposition_Unit();

		/**
		 * The meta object literal for the '<em><b>Inputs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPOSITION__INPUTS = eINSTANCE.getComposition_Inputs();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.CompositionInputImpl <em>Composition Input</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.CompositionInputImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getCompositionInput()
		 * @generated
		 */
		EClass COMPOSITION_INPUT = eINSTANCE.getCompositionInput();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPOSITION_INPUT__SOURCE = eINSTANCE.getCompositionInput_Source();

		/**
		 * The meta object literal for the '<em><b>Code</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPOSITION_INPUT__CODE = eINSTANCE.getCompositionInput_Code();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPOSITION_INPUT__DESCRIPTION = eINSTANCE.getCompositionInput_Description();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPOSITION_INPUT__UNIT = eINSTANCE.getCompositionInput_Unit();

		/**
		 * The meta object literal for the '<em><b>Coefficient</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPOSITION_INPUT__COEFFICIENT = eINSTANCE.getCompositionInput_Coefficient();

		/**
		 * The meta object literal for the '<em><b>Price</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPOSITION_INPUT__PRICE = eINSTANCE.getCompositionInput_Price();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.BidImpl <em>Bid</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.BidImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getBid()
		 * @generated
		 */
		EClass BID = eINSTANCE.getBid();

		/**
		 * The meta object literal for the '<em><b>Supplier</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BID__SUPPLIER = eINSTANCE.getBid_Supplier();

		/**
		 * The meta object literal for the '<em><b>Contact</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BID__CONTACT = eINSTANCE.getBid_Contact();

		/**
		 * The meta object literal for the '<em><b>Date</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BID__DATE = eINSTANCE.getBid_Date();

		/**
		 * The meta object literal for the '<em><b>Price</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute BID__PRICE = eINSTANCE.getBid_Price();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.AnnexImpl <em>Annex</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.AnnexImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAnnex()
		 * @generated
		 */
		EClass ANNEX = eINSTANCE.getAnnex();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANNEX__KIND = eINSTANCE.getAnnex_Kind();

		/**
		 * The meta object literal for the '<em><b>Title</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANNEX__TITLE = eINSTANCE.getAnnex_Title();

		/**
		 * The meta object literal for the '<em><b>Path</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ANNEX__PATH = eINSTANCE.getAnnex_Path();

		/**
		 * The meta object literal for the '{@link org.ramal.model.internal.impl.StreetMapImpl <em>Street Map</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.internal.impl.StreetMapImpl
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getStreetMap()
		 * @generated
		 */
		EClass STREET_MAP = eINSTANCE.getStreetMap();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STREET_MAP__SOURCE = eINSTANCE.getStreetMap_Source();

		/**
		 * The meta object literal for the '<em><b>Credit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STREET_MAP__CREDIT = eINSTANCE.getStreetMap_Credit();

		/**
		 * The meta object literal for the '<em><b>Data</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STREET_MAP__DATA = eINSTANCE.getStreetMap_Data();

		/**
		 * The meta object literal for the '{@link org.ramal.model.LinkStatus <em>Link Status</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.LinkStatus
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getLinkStatus()
		 * @generated
		 */
		EEnum LINK_STATUS = eINSTANCE.getLinkStatus();

		/**
		 * The meta object literal for the '{@link org.ramal.model.ValveKind <em>Valve Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.ValveKind
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getValveKind()
		 * @generated
		 */
		EEnum VALVE_KIND = eINSTANCE.getValveKind();

		/**
		 * The meta object literal for the '{@link org.ramal.model.Paving <em>Paving</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.Paving
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPaving()
		 * @generated
		 */
		EEnum PAVING = eINSTANCE.getPaving();

		/**
		 * The meta object literal for the '{@link org.ramal.model.IntakeKind <em>Intake Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.IntakeKind
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getIntakeKind()
		 * @generated
		 */
		EEnum INTAKE_KIND = eINSTANCE.getIntakeKind();

		/**
		 * The meta object literal for the '{@link org.ramal.model.WellRock <em>Well Rock</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.WellRock
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getWellRock()
		 * @generated
		 */
		EEnum WELL_ROCK = eINSTANCE.getWellRock();

		/**
		 * The meta object literal for the '{@link org.ramal.model.FilterKind <em>Filter Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.FilterKind
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getFilterKind()
		 * @generated
		 */
		EEnum FILTER_KIND = eINSTANCE.getFilterKind();

		/**
		 * The meta object literal for the '{@link org.ramal.model.WashKind <em>Wash Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.WashKind
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getWashKind()
		 * @generated
		 */
		EEnum WASH_KIND = eINSTANCE.getWashKind();

		/**
		 * The meta object literal for the '{@link org.ramal.model.Stage <em>Stage</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.Stage
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getStage()
		 * @generated
		 */
		EEnum STAGE = eINSTANCE.getStage();

		/**
		 * The meta object literal for the '{@link org.ramal.model.ScenarioKind <em>Scenario Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.ScenarioKind
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getScenarioKind()
		 * @generated
		 */
		EEnum SCENARIO_KIND = eINSTANCE.getScenarioKind();

		/**
		 * The meta object literal for the '{@link org.ramal.model.ChangeKind <em>Change Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.ChangeKind
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getChangeKind()
		 * @generated
		 */
		EEnum CHANGE_KIND = eINSTANCE.getChangeKind();

		/**
		 * The meta object literal for the '{@link org.ramal.model.PriceKind <em>Price Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.PriceKind
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getPriceKind()
		 * @generated
		 */
		EEnum PRICE_KIND = eINSTANCE.getPriceKind();

		/**
		 * The meta object literal for the '{@link org.ramal.model.Variable <em>Variable</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.Variable
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getVariable()
		 * @generated
		 */
		EEnum VARIABLE = eINSTANCE.getVariable();

		/**
		 * The meta object literal for the '{@link org.ramal.model.Relation <em>Relation</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.Relation
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getRelation()
		 * @generated
		 */
		EEnum RELATION = eINSTANCE.getRelation();

		/**
		 * The meta object literal for the '{@link org.ramal.model.LinkState <em>Link State</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.LinkState
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getLinkState()
		 * @generated
		 */
		EEnum LINK_STATE = eINSTANCE.getLinkState();

		/**
		 * The meta object literal for the '{@link org.ramal.model.AnnexKind <em>Annex Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.ramal.model.AnnexKind
		 * @see org.ramal.model.internal.impl.RamalPackageImpl#getAnnexKind()
		 * @generated
		 */
		EEnum ANNEX_KIND = eINSTANCE.getAnnexKind();

	}

} //RamalPackage
