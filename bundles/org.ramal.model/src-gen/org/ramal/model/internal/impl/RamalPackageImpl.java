/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.ramal.model.Acceptance;
import org.ramal.model.Action;
import org.ramal.model.Annex;
import org.ramal.model.AnnexKind;
import org.ramal.model.Article;
import org.ramal.model.Assembly;
import org.ramal.model.AssemblyPart;
import org.ramal.model.Backdrop;
import org.ramal.model.Bid;
import org.ramal.model.BreakPressureTank;
import org.ramal.model.BudgetLine;
import org.ramal.model.ChangeKind;
import org.ramal.model.Composition;
import org.ramal.model.CompositionInput;
import org.ramal.model.Condition;
import org.ramal.model.CriteriaProfile;
import org.ramal.model.Curve;
import org.ramal.model.Demand;
import org.ramal.model.DesignScenario;
import org.ramal.model.Element;
import org.ramal.model.FilterKind;
import org.ramal.model.Fitting;
import org.ramal.model.House;
import org.ramal.model.Hydrant;
import org.ramal.model.Identified;
import org.ramal.model.Intake;
import org.ramal.model.IntakeKind;
import org.ramal.model.Junction;
import org.ramal.model.Link;
import org.ramal.model.LinkState;
import org.ramal.model.LinkStatus;
import org.ramal.model.Located;
import org.ramal.model.LossType;
import org.ramal.model.Node;
import org.ramal.model.Pattern;
import org.ramal.model.Paving;
import org.ramal.model.Piece;
import org.ramal.model.Pipe;
import org.ramal.model.PipeType;
import org.ramal.model.Point;
import org.ramal.model.PriceKind;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.Pump;
import org.ramal.model.PumpModel;
import org.ramal.model.PumpPoint;
import org.ramal.model.Quote;
import org.ramal.model.RamalFactory;
import org.ramal.model.RamalPackage;
import org.ramal.model.Relation;
import org.ramal.model.ReportImage;
import org.ramal.model.ReportPart;
import org.ramal.model.Reservoir;
import org.ramal.model.Rule;
import org.ramal.model.ScenarioChange;
import org.ramal.model.ScenarioKind;
import org.ramal.model.Setting;
import org.ramal.model.Stage;
import org.ramal.model.Station;
import org.ramal.model.StreetMap;
import org.ramal.model.TappingPoint;
import org.ramal.model.Terrain;
import org.ramal.model.TreatmentPlant;
import org.ramal.model.Valve;
import org.ramal.model.ValveKind;
import org.ramal.model.Variable;
import org.ramal.model.WashKind;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.model.WellRock;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Package</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class RamalPackageImpl extends EPackageImpl implements RamalPackage {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass projectEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass identifiedEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass settingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass criteriaProfileEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pipeTypeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass lossTypeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass curveEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass patternEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pointEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass waterSystemEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass designScenarioEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass scenarioChangeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass acceptanceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass elementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass locatedEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass nodeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass junctionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass hydrantEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass demandEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass wellEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass reservoirEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass tappingPointEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass breakPressureTankEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass intakeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass treatmentPlantEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass linkEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pipeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass fittingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass stationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pumpEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass valveEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass houseEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass terrainEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass backdropEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass articleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pieceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass priceTableEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass quoteEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass budgetLineEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass reportPartEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass reportImageEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pumpModelEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pumpPointEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass ruleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass conditionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass actionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass assemblyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass assemblyPartEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass compositionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass compositionInputEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass bidEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass annexEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass streetMapEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum linkStatusEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum valveKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum pavingEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum intakeKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum wellRockEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum filterKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum washKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum stageEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum scenarioKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum changeKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum priceKindEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum variableEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum relationEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum linkStateEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum annexKindEEnum = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.ramal.model.RamalPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private RamalPackageImpl() {
		super(eNS_URI, RamalFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link RamalPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static RamalPackage init() {
		if (isInited) return (RamalPackage)EPackage.Registry.INSTANCE.getEPackage(RamalPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredRamalPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		RamalPackageImpl theRamalPackage = registeredRamalPackage instanceof RamalPackageImpl ? (RamalPackageImpl)registeredRamalPackage : new RamalPackageImpl();

		isInited = true;

		// Create package meta-data objects
		theRamalPackage.createPackageContents();

		// Initialize created meta-data
		theRamalPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theRamalPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(RamalPackage.eNS_URI, theRamalPackage);
		return theRamalPackage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getProject() {
		return projectEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Format() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Title() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Client() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Locality() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Municipality() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Office() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Engineer() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Crea() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Art() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Date() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Crs() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_MotorsCv() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Parameters() {
		return (EReference)projectEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Criteria() {
		return (EReference)projectEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_PipeTypes() {
		return (EReference)projectEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_LossTypes() {
		return (EReference)projectEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Curves() {
		return (EReference)projectEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Patterns() {
		return (EReference)projectEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Systems() {
		return (EReference)projectEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Terrains() {
		return (EReference)projectEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Backdrops() {
		return (EReference)projectEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Articles() {
		return (EReference)projectEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_PriceTables() {
		return (EReference)projectEClass.getEStructuralFeatures().get(22);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Quotes() {
		return (EReference)projectEClass.getEStructuralFeatures().get(23);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Signature() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(24);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Logo() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(25);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_ReportParts() {
		return (EReference)projectEClass.getEStructuralFeatures().get(26);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_PumpModels() {
		return (EReference)projectEClass.getEStructuralFeatures().get(27);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Assemblies() {
		return (EReference)projectEClass.getEStructuralFeatures().get(28);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Compositions() {
		return (EReference)projectEClass.getEStructuralFeatures().get(29);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_State() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(30);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Revision() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(31);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_Access() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(32);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_PresentSupply() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(33);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_PopulationOrigin() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(34);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_WellTest() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(35);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getProject_ChoiceReason() {
		return (EAttribute)projectEClass.getEStructuralFeatures().get(36);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_Annexes() {
		return (EReference)projectEClass.getEStructuralFeatures().get(37);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getProject_StreetMaps() {
		return (EReference)projectEClass.getEStructuralFeatures().get(38);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getIdentified() {
		return identifiedEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getIdentified_Id() {
		return (EAttribute)identifiedEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getSetting() {
		return settingEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSetting_Key() {
		return (EAttribute)settingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getSetting_Value() {
		return (EAttribute)settingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCriteriaProfile() {
		return criteriaProfileEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCriteriaProfile_Name() {
		return (EAttribute)criteriaProfileEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCriteriaProfile_Parameters() {
		return (EReference)criteriaProfileEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPipeType() {
		return pipeTypeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_Family() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_PressureClass() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_Series() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_Dn() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_OuterDiameter() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_Wall() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_Bore() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_Rating() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_HazenWilliams() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_Roughness() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_SurgeFactor() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_BarLength() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipeType_Code() {
		return (EAttribute)pipeTypeEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPipeType_Codes() {
		return (EReference)pipeTypeEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLossType() {
		return lossTypeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLossType_Name() {
		return (EAttribute)lossTypeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLossType_Coefficient() {
		return (EAttribute)lossTypeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCurve() {
		return curveEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCurve_Points() {
		return (EReference)curveEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPattern() {
		return patternEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPattern_Factors() {
		return (EAttribute)patternEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPoint() {
		return pointEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPoint_X() {
		return (EAttribute)pointEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPoint_Y() {
		return (EAttribute)pointEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWaterSystem() {
		return waterSystemEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWaterSystem_Name() {
		return (EAttribute)waterSystemEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWaterSystem_Description() {
		return (EAttribute)waterSystemEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_Criteria() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_Parameters() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_Nodes() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_Links() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_Houses() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_Acceptances() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_BudgetLines() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWaterSystem_Simulated() {
		return (EAttribute)waterSystemEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_Rules() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_KeptSections() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_Scenarios() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getWaterSystem_Applied() {
		return (EReference)waterSystemEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDesignScenario() {
		return designScenarioEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesignScenario_Kind() {
		return (EAttribute)designScenarioEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDesignScenario_Alternative() {
		return (EAttribute)designScenarioEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesignScenario_Parameters() {
		return (EReference)designScenarioEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDesignScenario_Changes() {
		return (EReference)designScenarioEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getScenarioChange() {
		return scenarioChangeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScenarioChange_Kind() {
		return (EAttribute)scenarioChangeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getScenarioChange_Node() {
		return (EReference)scenarioChangeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getScenarioChange_Link() {
		return (EReference)scenarioChangeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getScenarioChange_Flow() {
		return (EAttribute)scenarioChangeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAcceptance() {
		return acceptanceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAcceptance_Code() {
		return (EAttribute)acceptanceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAcceptance_Element() {
		return (EAttribute)acceptanceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAcceptance_Value() {
		return (EAttribute)acceptanceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAcceptance_Reason() {
		return (EAttribute)acceptanceEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getElement() {
		return elementEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getElement_Description() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getElement_Parameters() {
		return (EReference)elementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLocated() {
		return locatedEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLocated_X() {
		return (EAttribute)locatedEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLocated_Y() {
		return (EAttribute)locatedEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLocated_Sketched() {
		return (EAttribute)locatedEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getNode() {
		return nodeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_Ground() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_SurveyedGround() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getNode_OwnPieces() {
		return (EAttribute)nodeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getNode_Pieces() {
		return (EReference)nodeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getJunction() {
		return junctionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getJunction_Lots() {
		return (EAttribute)junctionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getJunction_MinPressure() {
		return (EAttribute)junctionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getJunction_Emitter() {
		return (EAttribute)junctionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getJunction_Demands() {
		return (EReference)junctionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getHydrant() {
		return hydrantEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHydrant_FireFlow() {
		return (EAttribute)hydrantEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHydrant_FirePressure() {
		return (EAttribute)hydrantEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHydrant_ReserveHours() {
		return (EAttribute)hydrantEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getDemand() {
		return demandEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDemand_Flow() {
		return (EAttribute)demandEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getDemand_Category() {
		return (EAttribute)demandEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getDemand_Pattern() {
		return (EReference)demandEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getWell() {
		return wellEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWell_Depth() {
		return (EAttribute)wellEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWell_StaticLevel() {
		return (EAttribute)wellEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWell_DynamicLevel() {
		return (EAttribute)wellEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWell_SafeYield() {
		return (EAttribute)wellEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWell_Existing() {
		return (EAttribute)wellEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWell_Rock() {
		return (EAttribute)wellEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWell_CasingDiameter() {
		return (EAttribute)wellEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWell_CasedLength() {
		return (EAttribute)wellEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getWell_ScreenLength() {
		return (EAttribute)wellEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReservoir() {
		return reservoirEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_Volume() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_Diameter() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_AutomaticDiameter() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_Shaft() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_MinDepth() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_MaxDepth() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_InitialDepth() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_Slab() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_InletLevel() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getReservoir_VolumeCurve() {
		return (EReference)reservoirEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_MinVolume() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_Overflow() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReservoir_Existing() {
		return (EAttribute)reservoirEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTappingPoint() {
		return tappingPointEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTappingPoint_Pressure() {
		return (EAttribute)tappingPointEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTappingPoint_Head() {
		return (EAttribute)tappingPointEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTappingPoint_StaticHead() {
		return (EAttribute)tappingPointEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getTappingPoint_HeadPattern() {
		return (EReference)tappingPointEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBreakPressureTank() {
		return breakPressureTankEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBreakPressureTank_WaterHeight() {
		return (EAttribute)breakPressureTankEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getIntake() {
		return intakeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getIntake_Kind() {
		return (EAttribute)intakeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getIntake_LowestLevel() {
		return (EAttribute)intakeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getIntake_HighestLevel() {
		return (EAttribute)intakeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getIntake_FirmYield() {
		return (EAttribute)intakeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getIntake_Existing() {
		return (EAttribute)intakeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTreatmentPlant() {
		return treatmentPlantEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTreatmentPlant_Filter() {
		return (EAttribute)treatmentPlantEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTreatmentPlant_Filters() {
		return (EAttribute)treatmentPlantEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTreatmentPlant_Wash() {
		return (EAttribute)treatmentPlantEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTreatmentPlant_FilterArea() {
		return (EAttribute)treatmentPlantEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTreatmentPlant_WashVolume() {
		return (EAttribute)treatmentPlantEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTreatmentPlant_ContactVolume() {
		return (EAttribute)treatmentPlantEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTreatmentPlant_Existing() {
		return (EAttribute)treatmentPlantEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getLink() {
		return linkEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLink_From() {
		return (EReference)linkEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLink_To() {
		return (EReference)linkEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getLink_Status() {
		return (EAttribute)linkEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getLink_Vertices() {
		return (EReference)linkEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPipe() {
		return pipeEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Length() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_SurveyedLength() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPipe_Type() {
		return (EReference)pipeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Bore() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_HazenWilliams() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Roughness() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Manning() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_MinorLoss() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Lots() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Transit() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Existing() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_CheckValve() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_ProfileKey() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPipe_Fittings() {
		return (EReference)pipeEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPipe_Profile() {
		return (EReference)pipeEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_LeakArea() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_LeakExpansion() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPipe_Paving() {
		return (EAttribute)pipeEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getFitting() {
		return fittingEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getFitting_Type() {
		return (EReference)fittingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getFitting_Count() {
		return (EAttribute)fittingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStation() {
		return stationEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStation_Distance() {
		return (EAttribute)stationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStation_Ground() {
		return (EAttribute)stationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPump() {
		return pumpEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_Depth() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_Flow() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_Efficiency() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_Duty() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_Standby() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_MotorCv() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPump_Riser() {
		return (EReference)pumpEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_AutomaticRiser() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_SuctionLoss() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_NpshRequired() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_Speed() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_Power() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPump_HeadCurve() {
		return (EReference)pumpEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPump_EfficiencyCurve() {
		return (EReference)pumpEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPump_NpshCurve() {
		return (EReference)pumpEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPump_SpeedPattern() {
		return (EReference)pumpEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPump_Model() {
		return (EReference)pumpEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_Inertia() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(17);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_VesselAir() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(18);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_VesselOrifice() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(19);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_VesselVolume() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(20);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_AirValves() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(21);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_AirValveOutlet() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(22);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_Hours() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(23);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_Existing() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(24);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPump_PowerLine() {
		return (EAttribute)pumpEClass.getEStructuralFeatures().get(25);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getValve() {
		return valveEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getValve_Kind() {
		return (EAttribute)valveEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getValve_Setting() {
		return (EAttribute)valveEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getValve_Bore() {
		return (EAttribute)valveEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getValve_MinorLoss() {
		return (EAttribute)valveEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getValve_Curve() {
		return (EReference)valveEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getValve_HeldOpen() {
		return (EAttribute)valveEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getHouse() {
		return houseEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getHouse_Units() {
		return (EAttribute)houseEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getHouse_Pipe() {
		return (EReference)houseEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getTerrain() {
		return terrainEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTerrain_Source() {
		return (EAttribute)terrainEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getTerrain_Data() {
		return (EAttribute)terrainEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBackdrop() {
		return backdropEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBackdrop_Path() {
		return (EAttribute)backdropEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBackdrop_MetresPerUnit() {
		return (EAttribute)backdropEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBackdrop_Layers() {
		return (EAttribute)backdropEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBackdrop_Placement() {
		return (EAttribute)backdropEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBackdrop_Crs() {
		return (EAttribute)backdropEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getArticle() {
		return articleEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getArticle_Kind() {
		return (EAttribute)articleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getArticle_Name() {
		return (EAttribute)articleEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getArticle_Unit() {
		return (EAttribute)articleEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getArticle_Family() {
		return (EAttribute)articleEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getArticle_OtherFamily() {
		return (EAttribute)articleEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getArticle_Sizes() {
		return (EAttribute)articleEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getArticle_Code() {
		return (EAttribute)articleEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getArticle_Service() {
		return (EAttribute)articleEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getArticle_Codes() {
		return (EReference)articleEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPiece() {
		return pieceEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiece_Item() {
		return (EAttribute)pieceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPiece_Count() {
		return (EAttribute)pieceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPriceTable() {
		return priceTableEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPriceTable_Source() {
		return (EAttribute)priceTableEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPriceTable_State() {
		return (EAttribute)priceTableEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPriceTable_Month() {
		return (EAttribute)priceTableEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPriceTable_Regime() {
		return (EAttribute)priceTableEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPriceTable_Kind() {
		return (EAttribute)priceTableEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPriceTable_Illustrative() {
		return (EAttribute)priceTableEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPriceTable_Data() {
		return (EAttribute)priceTableEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPriceTable_OwnNumbering() {
		return (EAttribute)priceTableEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPriceTable_Parts() {
		return (EAttribute)priceTableEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getQuote() {
		return quoteEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getQuote_Item() {
		return (EAttribute)quoteEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getQuote_Code() {
		return (EAttribute)quoteEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getQuote_Price() {
		return (EAttribute)quoteEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getQuote_Supplier() {
		return (EAttribute)quoteEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getQuote_Bids() {
		return (EReference)quoteEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBudgetLine() {
		return budgetLineEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBudgetLine_Stage() {
		return (EAttribute)budgetLineEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBudgetLine_Code() {
		return (EAttribute)budgetLineEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBudgetLine_Description() {
		return (EAttribute)budgetLineEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBudgetLine_Unit() {
		return (EAttribute)budgetLineEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBudgetLine_Quantity() {
		return (EAttribute)budgetLineEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBudgetLine_Price() {
		return (EAttribute)budgetLineEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBudgetLine_Supply() {
		return (EAttribute)budgetLineEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReportPart() {
		return reportPartEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReportPart_Key() {
		return (EAttribute)reportPartEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReportPart_Omitted() {
		return (EAttribute)reportPartEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReportPart_Text() {
		return (EAttribute)reportPartEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getReportPart_Images() {
		return (EReference)reportPartEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getReportImage() {
		return reportImageEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReportImage_Caption() {
		return (EAttribute)reportImageEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getReportImage_Data() {
		return (EAttribute)reportImageEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPumpModel() {
		return pumpModelEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPumpModel_Name() {
		return (EAttribute)pumpModelEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPumpModel_Rpm() {
		return (EAttribute)pumpModelEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPumpModel_MotorCv() {
		return (EAttribute)pumpModelEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPumpModel_Inertia() {
		return (EAttribute)pumpModelEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getPumpModel_Points() {
		return (EReference)pumpModelEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getPumpPoint() {
		return pumpPointEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPumpPoint_Flow() {
		return (EAttribute)pumpPointEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPumpPoint_Head() {
		return (EAttribute)pumpPointEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPumpPoint_Efficiency() {
		return (EAttribute)pumpPointEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getPumpPoint_Npsh() {
		return (EAttribute)pumpPointEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getRule() {
		return ruleEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRule_Simple() {
		return (EAttribute)ruleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRule_Disabled() {
		return (EAttribute)ruleEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getRule_Priority() {
		return (EAttribute)ruleEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRule_Conditions() {
		return (EReference)ruleEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getRule_Actions() {
		return (EReference)ruleEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCondition() {
		return conditionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCondition_Alternative() {
		return (EAttribute)conditionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCondition_Node() {
		return (EReference)conditionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getCondition_Link() {
		return (EReference)conditionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCondition_Variable() {
		return (EAttribute)conditionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCondition_Relation() {
		return (EAttribute)conditionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCondition_Value() {
		return (EAttribute)conditionEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCondition_State() {
		return (EAttribute)conditionEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAction() {
		return actionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAction_Otherwise() {
		return (EAttribute)actionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAction_Link() {
		return (EReference)actionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAction_State() {
		return (EAttribute)actionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAction_Setting() {
		return (EAttribute)actionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAssembly() {
		return assemblyEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAssembly_Name() {
		return (EAttribute)assemblyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getAssembly_Parts() {
		return (EReference)assemblyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAssemblyPart() {
		return assemblyPartEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAssemblyPart_Item() {
		return (EAttribute)assemblyPartEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAssemblyPart_Formula() {
		return (EAttribute)assemblyPartEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAssemblyPart_Size() {
		return (EAttribute)assemblyPartEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAssemblyPart_Condition() {
		return (EAttribute)assemblyPartEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAssemblyPart_Note() {
		return (EAttribute)assemblyPartEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAssemblyPart_Unit() {
		return (EAttribute)assemblyPartEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getComposition() {
		return compositionEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComposition_Name() {
		return (EAttribute)compositionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getComposition_Unit() {
		return (EAttribute)compositionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EReference getComposition_Inputs() {
		return (EReference)compositionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getCompositionInput() {
		return compositionInputEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompositionInput_Source() {
		return (EAttribute)compositionInputEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompositionInput_Code() {
		return (EAttribute)compositionInputEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompositionInput_Description() {
		return (EAttribute)compositionInputEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompositionInput_Unit() {
		return (EAttribute)compositionInputEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompositionInput_Coefficient() {
		return (EAttribute)compositionInputEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getCompositionInput_Price() {
		return (EAttribute)compositionInputEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getBid() {
		return bidEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBid_Supplier() {
		return (EAttribute)bidEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBid_Contact() {
		return (EAttribute)bidEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBid_Date() {
		return (EAttribute)bidEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getBid_Price() {
		return (EAttribute)bidEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getAnnex() {
		return annexEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAnnex_Kind() {
		return (EAttribute)annexEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAnnex_Title() {
		return (EAttribute)annexEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getAnnex_Path() {
		return (EAttribute)annexEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EClass getStreetMap() {
		return streetMapEClass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStreetMap_Source() {
		return (EAttribute)streetMapEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStreetMap_Credit() {
		return (EAttribute)streetMapEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EAttribute getStreetMap_Data() {
		return (EAttribute)streetMapEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getLinkStatus() {
		return linkStatusEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getValveKind() {
		return valveKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getPaving() {
		return pavingEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getIntakeKind() {
		return intakeKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getWellRock() {
		return wellRockEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getFilterKind() {
		return filterKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getWashKind() {
		return washKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getStage() {
		return stageEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getScenarioKind() {
		return scenarioKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getChangeKind() {
		return changeKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getPriceKind() {
		return priceKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getVariable() {
		return variableEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getRelation() {
		return relationEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getLinkState() {
		return linkStateEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EEnum getAnnexKind() {
		return annexKindEEnum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RamalFactory getRamalFactory() {
		return (RamalFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		projectEClass = createEClass(PROJECT);
		createEAttribute(projectEClass, PROJECT__FORMAT);
		createEAttribute(projectEClass, PROJECT__TITLE);
		createEAttribute(projectEClass, PROJECT__CLIENT);
		createEAttribute(projectEClass, PROJECT__LOCALITY);
		createEAttribute(projectEClass, PROJECT__MUNICIPALITY);
		createEAttribute(projectEClass, PROJECT__OFFICE);
		createEAttribute(projectEClass, PROJECT__ENGINEER);
		createEAttribute(projectEClass, PROJECT__CREA);
		createEAttribute(projectEClass, PROJECT__ART);
		createEAttribute(projectEClass, PROJECT__DATE);
		createEAttribute(projectEClass, PROJECT__CRS);
		createEAttribute(projectEClass, PROJECT__MOTORS_CV);
		createEReference(projectEClass, PROJECT__PARAMETERS);
		createEReference(projectEClass, PROJECT__CRITERIA);
		createEReference(projectEClass, PROJECT__PIPE_TYPES);
		createEReference(projectEClass, PROJECT__LOSS_TYPES);
		createEReference(projectEClass, PROJECT__CURVES);
		createEReference(projectEClass, PROJECT__PATTERNS);
		createEReference(projectEClass, PROJECT__SYSTEMS);
		createEReference(projectEClass, PROJECT__TERRAINS);
		createEReference(projectEClass, PROJECT__BACKDROPS);
		createEReference(projectEClass, PROJECT__ARTICLES);
		createEReference(projectEClass, PROJECT__PRICE_TABLES);
		createEReference(projectEClass, PROJECT__QUOTES);
		createEAttribute(projectEClass, PROJECT__SIGNATURE);
		createEAttribute(projectEClass, PROJECT__LOGO);
		createEReference(projectEClass, PROJECT__REPORT_PARTS);
		createEReference(projectEClass, PROJECT__PUMP_MODELS);
		createEReference(projectEClass, PROJECT__ASSEMBLIES);
		createEReference(projectEClass, PROJECT__COMPOSITIONS);
		createEAttribute(projectEClass, PROJECT__STATE);
		createEAttribute(projectEClass, PROJECT__REVISION);
		createEAttribute(projectEClass, PROJECT__ACCESS);
		createEAttribute(projectEClass, PROJECT__PRESENT_SUPPLY);
		createEAttribute(projectEClass, PROJECT__POPULATION_ORIGIN);
		createEAttribute(projectEClass, PROJECT__WELL_TEST);
		createEAttribute(projectEClass, PROJECT__CHOICE_REASON);
		createEReference(projectEClass, PROJECT__ANNEXES);
		createEReference(projectEClass, PROJECT__STREET_MAPS);

		identifiedEClass = createEClass(IDENTIFIED);
		createEAttribute(identifiedEClass, IDENTIFIED__ID);

		settingEClass = createEClass(SETTING);
		createEAttribute(settingEClass, SETTING__KEY);
		createEAttribute(settingEClass, SETTING__VALUE);

		criteriaProfileEClass = createEClass(CRITERIA_PROFILE);
		createEAttribute(criteriaProfileEClass, CRITERIA_PROFILE__NAME);
		createEReference(criteriaProfileEClass, CRITERIA_PROFILE__PARAMETERS);

		pipeTypeEClass = createEClass(PIPE_TYPE);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__FAMILY);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__PRESSURE_CLASS);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__SERIES);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__DN);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__OUTER_DIAMETER);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__WALL);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__BORE);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__RATING);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__HAZEN_WILLIAMS);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__ROUGHNESS);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__SURGE_FACTOR);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__BAR_LENGTH);
		createEAttribute(pipeTypeEClass, PIPE_TYPE__CODE);
		createEReference(pipeTypeEClass, PIPE_TYPE__CODES);

		lossTypeEClass = createEClass(LOSS_TYPE);
		createEAttribute(lossTypeEClass, LOSS_TYPE__NAME);
		createEAttribute(lossTypeEClass, LOSS_TYPE__COEFFICIENT);

		curveEClass = createEClass(CURVE);
		createEReference(curveEClass, CURVE__POINTS);

		patternEClass = createEClass(PATTERN);
		createEAttribute(patternEClass, PATTERN__FACTORS);

		pointEClass = createEClass(POINT);
		createEAttribute(pointEClass, POINT__X);
		createEAttribute(pointEClass, POINT__Y);

		waterSystemEClass = createEClass(WATER_SYSTEM);
		createEAttribute(waterSystemEClass, WATER_SYSTEM__NAME);
		createEAttribute(waterSystemEClass, WATER_SYSTEM__DESCRIPTION);
		createEReference(waterSystemEClass, WATER_SYSTEM__CRITERIA);
		createEReference(waterSystemEClass, WATER_SYSTEM__PARAMETERS);
		createEReference(waterSystemEClass, WATER_SYSTEM__NODES);
		createEReference(waterSystemEClass, WATER_SYSTEM__LINKS);
		createEReference(waterSystemEClass, WATER_SYSTEM__HOUSES);
		createEReference(waterSystemEClass, WATER_SYSTEM__ACCEPTANCES);
		createEReference(waterSystemEClass, WATER_SYSTEM__BUDGET_LINES);
		createEAttribute(waterSystemEClass, WATER_SYSTEM__SIMULATED);
		createEReference(waterSystemEClass, WATER_SYSTEM__RULES);
		createEReference(waterSystemEClass, WATER_SYSTEM__KEPT_SECTIONS);
		createEReference(waterSystemEClass, WATER_SYSTEM__SCENARIOS);
		createEReference(waterSystemEClass, WATER_SYSTEM__APPLIED);

		designScenarioEClass = createEClass(DESIGN_SCENARIO);
		createEAttribute(designScenarioEClass, DESIGN_SCENARIO__KIND);
		createEAttribute(designScenarioEClass, DESIGN_SCENARIO__ALTERNATIVE);
		createEReference(designScenarioEClass, DESIGN_SCENARIO__PARAMETERS);
		createEReference(designScenarioEClass, DESIGN_SCENARIO__CHANGES);

		scenarioChangeEClass = createEClass(SCENARIO_CHANGE);
		createEAttribute(scenarioChangeEClass, SCENARIO_CHANGE__KIND);
		createEReference(scenarioChangeEClass, SCENARIO_CHANGE__NODE);
		createEReference(scenarioChangeEClass, SCENARIO_CHANGE__LINK);
		createEAttribute(scenarioChangeEClass, SCENARIO_CHANGE__FLOW);

		acceptanceEClass = createEClass(ACCEPTANCE);
		createEAttribute(acceptanceEClass, ACCEPTANCE__CODE);
		createEAttribute(acceptanceEClass, ACCEPTANCE__ELEMENT);
		createEAttribute(acceptanceEClass, ACCEPTANCE__VALUE);
		createEAttribute(acceptanceEClass, ACCEPTANCE__REASON);

		elementEClass = createEClass(ELEMENT);
		createEAttribute(elementEClass, ELEMENT__DESCRIPTION);
		createEReference(elementEClass, ELEMENT__PARAMETERS);

		locatedEClass = createEClass(LOCATED);
		createEAttribute(locatedEClass, LOCATED__X);
		createEAttribute(locatedEClass, LOCATED__Y);
		createEAttribute(locatedEClass, LOCATED__SKETCHED);

		nodeEClass = createEClass(NODE);
		createEAttribute(nodeEClass, NODE__GROUND);
		createEAttribute(nodeEClass, NODE__SURVEYED_GROUND);
		createEAttribute(nodeEClass, NODE__OWN_PIECES);
		createEReference(nodeEClass, NODE__PIECES);

		junctionEClass = createEClass(JUNCTION);
		createEAttribute(junctionEClass, JUNCTION__LOTS);
		createEAttribute(junctionEClass, JUNCTION__MIN_PRESSURE);
		createEAttribute(junctionEClass, JUNCTION__EMITTER);
		createEReference(junctionEClass, JUNCTION__DEMANDS);

		hydrantEClass = createEClass(HYDRANT);
		createEAttribute(hydrantEClass, HYDRANT__FIRE_FLOW);
		createEAttribute(hydrantEClass, HYDRANT__FIRE_PRESSURE);
		createEAttribute(hydrantEClass, HYDRANT__RESERVE_HOURS);

		demandEClass = createEClass(DEMAND);
		createEAttribute(demandEClass, DEMAND__FLOW);
		createEAttribute(demandEClass, DEMAND__CATEGORY);
		createEReference(demandEClass, DEMAND__PATTERN);

		wellEClass = createEClass(WELL);
		createEAttribute(wellEClass, WELL__DEPTH);
		createEAttribute(wellEClass, WELL__STATIC_LEVEL);
		createEAttribute(wellEClass, WELL__DYNAMIC_LEVEL);
		createEAttribute(wellEClass, WELL__SAFE_YIELD);
		createEAttribute(wellEClass, WELL__EXISTING);
		createEAttribute(wellEClass, WELL__ROCK);
		createEAttribute(wellEClass, WELL__CASING_DIAMETER);
		createEAttribute(wellEClass, WELL__CASED_LENGTH);
		createEAttribute(wellEClass, WELL__SCREEN_LENGTH);

		reservoirEClass = createEClass(RESERVOIR);
		createEAttribute(reservoirEClass, RESERVOIR__VOLUME);
		createEAttribute(reservoirEClass, RESERVOIR__DIAMETER);
		createEAttribute(reservoirEClass, RESERVOIR__AUTOMATIC_DIAMETER);
		createEAttribute(reservoirEClass, RESERVOIR__SHAFT);
		createEAttribute(reservoirEClass, RESERVOIR__MIN_DEPTH);
		createEAttribute(reservoirEClass, RESERVOIR__MAX_DEPTH);
		createEAttribute(reservoirEClass, RESERVOIR__INITIAL_DEPTH);
		createEAttribute(reservoirEClass, RESERVOIR__SLAB);
		createEAttribute(reservoirEClass, RESERVOIR__INLET_LEVEL);
		createEReference(reservoirEClass, RESERVOIR__VOLUME_CURVE);
		createEAttribute(reservoirEClass, RESERVOIR__MIN_VOLUME);
		createEAttribute(reservoirEClass, RESERVOIR__OVERFLOW);
		createEAttribute(reservoirEClass, RESERVOIR__EXISTING);

		tappingPointEClass = createEClass(TAPPING_POINT);
		createEAttribute(tappingPointEClass, TAPPING_POINT__PRESSURE);
		createEAttribute(tappingPointEClass, TAPPING_POINT__HEAD);
		createEAttribute(tappingPointEClass, TAPPING_POINT__STATIC_HEAD);
		createEReference(tappingPointEClass, TAPPING_POINT__HEAD_PATTERN);

		breakPressureTankEClass = createEClass(BREAK_PRESSURE_TANK);
		createEAttribute(breakPressureTankEClass, BREAK_PRESSURE_TANK__WATER_HEIGHT);

		intakeEClass = createEClass(INTAKE);
		createEAttribute(intakeEClass, INTAKE__KIND);
		createEAttribute(intakeEClass, INTAKE__LOWEST_LEVEL);
		createEAttribute(intakeEClass, INTAKE__HIGHEST_LEVEL);
		createEAttribute(intakeEClass, INTAKE__FIRM_YIELD);
		createEAttribute(intakeEClass, INTAKE__EXISTING);

		treatmentPlantEClass = createEClass(TREATMENT_PLANT);
		createEAttribute(treatmentPlantEClass, TREATMENT_PLANT__FILTER);
		createEAttribute(treatmentPlantEClass, TREATMENT_PLANT__FILTERS);
		createEAttribute(treatmentPlantEClass, TREATMENT_PLANT__WASH);
		createEAttribute(treatmentPlantEClass, TREATMENT_PLANT__FILTER_AREA);
		createEAttribute(treatmentPlantEClass, TREATMENT_PLANT__WASH_VOLUME);
		createEAttribute(treatmentPlantEClass, TREATMENT_PLANT__CONTACT_VOLUME);
		createEAttribute(treatmentPlantEClass, TREATMENT_PLANT__EXISTING);

		linkEClass = createEClass(LINK);
		createEReference(linkEClass, LINK__FROM);
		createEReference(linkEClass, LINK__TO);
		createEAttribute(linkEClass, LINK__STATUS);
		createEReference(linkEClass, LINK__VERTICES);

		pipeEClass = createEClass(PIPE);
		createEAttribute(pipeEClass, PIPE__LENGTH);
		createEAttribute(pipeEClass, PIPE__SURVEYED_LENGTH);
		createEReference(pipeEClass, PIPE__TYPE);
		createEAttribute(pipeEClass, PIPE__BORE);
		createEAttribute(pipeEClass, PIPE__HAZEN_WILLIAMS);
		createEAttribute(pipeEClass, PIPE__ROUGHNESS);
		createEAttribute(pipeEClass, PIPE__MANNING);
		createEAttribute(pipeEClass, PIPE__MINOR_LOSS);
		createEAttribute(pipeEClass, PIPE__LOTS);
		createEAttribute(pipeEClass, PIPE__TRANSIT);
		createEAttribute(pipeEClass, PIPE__EXISTING);
		createEAttribute(pipeEClass, PIPE__CHECK_VALVE);
		createEAttribute(pipeEClass, PIPE__PROFILE_KEY);
		createEReference(pipeEClass, PIPE__FITTINGS);
		createEReference(pipeEClass, PIPE__PROFILE);
		createEAttribute(pipeEClass, PIPE__LEAK_AREA);
		createEAttribute(pipeEClass, PIPE__LEAK_EXPANSION);
		createEAttribute(pipeEClass, PIPE__PAVING);

		fittingEClass = createEClass(FITTING);
		createEReference(fittingEClass, FITTING__TYPE);
		createEAttribute(fittingEClass, FITTING__COUNT);

		stationEClass = createEClass(STATION);
		createEAttribute(stationEClass, STATION__DISTANCE);
		createEAttribute(stationEClass, STATION__GROUND);

		pumpEClass = createEClass(PUMP);
		createEAttribute(pumpEClass, PUMP__DEPTH);
		createEAttribute(pumpEClass, PUMP__FLOW);
		createEAttribute(pumpEClass, PUMP__EFFICIENCY);
		createEAttribute(pumpEClass, PUMP__DUTY);
		createEAttribute(pumpEClass, PUMP__STANDBY);
		createEAttribute(pumpEClass, PUMP__MOTOR_CV);
		createEReference(pumpEClass, PUMP__RISER);
		createEAttribute(pumpEClass, PUMP__AUTOMATIC_RISER);
		createEAttribute(pumpEClass, PUMP__SUCTION_LOSS);
		createEAttribute(pumpEClass, PUMP__NPSH_REQUIRED);
		createEAttribute(pumpEClass, PUMP__SPEED);
		createEAttribute(pumpEClass, PUMP__POWER);
		createEReference(pumpEClass, PUMP__HEAD_CURVE);
		createEReference(pumpEClass, PUMP__EFFICIENCY_CURVE);
		createEReference(pumpEClass, PUMP__NPSH_CURVE);
		createEReference(pumpEClass, PUMP__SPEED_PATTERN);
		createEReference(pumpEClass, PUMP__MODEL);
		createEAttribute(pumpEClass, PUMP__INERTIA);
		createEAttribute(pumpEClass, PUMP__VESSEL_AIR);
		createEAttribute(pumpEClass, PUMP__VESSEL_ORIFICE);
		createEAttribute(pumpEClass, PUMP__VESSEL_VOLUME);
		createEAttribute(pumpEClass, PUMP__AIR_VALVES);
		createEAttribute(pumpEClass, PUMP__AIR_VALVE_OUTLET);
		createEAttribute(pumpEClass, PUMP__HOURS);
		createEAttribute(pumpEClass, PUMP__EXISTING);
		createEAttribute(pumpEClass, PUMP__POWER_LINE);

		valveEClass = createEClass(VALVE);
		createEAttribute(valveEClass, VALVE__KIND);
		createEAttribute(valveEClass, VALVE__SETTING);
		createEAttribute(valveEClass, VALVE__BORE);
		createEAttribute(valveEClass, VALVE__MINOR_LOSS);
		createEReference(valveEClass, VALVE__CURVE);
		createEAttribute(valveEClass, VALVE__HELD_OPEN);

		houseEClass = createEClass(HOUSE);
		createEAttribute(houseEClass, HOUSE__UNITS);
		createEReference(houseEClass, HOUSE__PIPE);

		terrainEClass = createEClass(TERRAIN);
		createEAttribute(terrainEClass, TERRAIN__SOURCE);
		createEAttribute(terrainEClass, TERRAIN__DATA);

		backdropEClass = createEClass(BACKDROP);
		createEAttribute(backdropEClass, BACKDROP__PATH);
		createEAttribute(backdropEClass, BACKDROP__METRES_PER_UNIT);
		createEAttribute(backdropEClass, BACKDROP__LAYERS);
		createEAttribute(backdropEClass, BACKDROP__PLACEMENT);
		createEAttribute(backdropEClass, BACKDROP__CRS);

		articleEClass = createEClass(ARTICLE);
		createEAttribute(articleEClass, ARTICLE__KIND);
		createEAttribute(articleEClass, ARTICLE__NAME);
		createEAttribute(articleEClass, ARTICLE__UNIT);
		createEAttribute(articleEClass, ARTICLE__FAMILY);
		createEAttribute(articleEClass, ARTICLE__OTHER_FAMILY);
		createEAttribute(articleEClass, ARTICLE__SIZES);
		createEAttribute(articleEClass, ARTICLE__CODE);
		createEAttribute(articleEClass, ARTICLE__SERVICE);
		createEReference(articleEClass, ARTICLE__CODES);

		pieceEClass = createEClass(PIECE);
		createEAttribute(pieceEClass, PIECE__ITEM);
		createEAttribute(pieceEClass, PIECE__COUNT);

		priceTableEClass = createEClass(PRICE_TABLE);
		createEAttribute(priceTableEClass, PRICE_TABLE__SOURCE);
		createEAttribute(priceTableEClass, PRICE_TABLE__STATE);
		createEAttribute(priceTableEClass, PRICE_TABLE__MONTH);
		createEAttribute(priceTableEClass, PRICE_TABLE__REGIME);
		createEAttribute(priceTableEClass, PRICE_TABLE__KIND);
		createEAttribute(priceTableEClass, PRICE_TABLE__ILLUSTRATIVE);
		createEAttribute(priceTableEClass, PRICE_TABLE__DATA);
		createEAttribute(priceTableEClass, PRICE_TABLE__OWN_NUMBERING);
		createEAttribute(priceTableEClass, PRICE_TABLE__PARTS);

		quoteEClass = createEClass(QUOTE);
		createEAttribute(quoteEClass, QUOTE__ITEM);
		createEAttribute(quoteEClass, QUOTE__CODE);
		createEAttribute(quoteEClass, QUOTE__PRICE);
		createEAttribute(quoteEClass, QUOTE__SUPPLIER);
		createEReference(quoteEClass, QUOTE__BIDS);

		budgetLineEClass = createEClass(BUDGET_LINE);
		createEAttribute(budgetLineEClass, BUDGET_LINE__STAGE);
		createEAttribute(budgetLineEClass, BUDGET_LINE__CODE);
		createEAttribute(budgetLineEClass, BUDGET_LINE__DESCRIPTION);
		createEAttribute(budgetLineEClass, BUDGET_LINE__UNIT);
		createEAttribute(budgetLineEClass, BUDGET_LINE__QUANTITY);
		createEAttribute(budgetLineEClass, BUDGET_LINE__PRICE);
		createEAttribute(budgetLineEClass, BUDGET_LINE__SUPPLY);

		reportPartEClass = createEClass(REPORT_PART);
		createEAttribute(reportPartEClass, REPORT_PART__KEY);
		createEAttribute(reportPartEClass, REPORT_PART__OMITTED);
		createEAttribute(reportPartEClass, REPORT_PART__TEXT);
		createEReference(reportPartEClass, REPORT_PART__IMAGES);

		reportImageEClass = createEClass(REPORT_IMAGE);
		createEAttribute(reportImageEClass, REPORT_IMAGE__CAPTION);
		createEAttribute(reportImageEClass, REPORT_IMAGE__DATA);

		pumpModelEClass = createEClass(PUMP_MODEL);
		createEAttribute(pumpModelEClass, PUMP_MODEL__NAME);
		createEAttribute(pumpModelEClass, PUMP_MODEL__RPM);
		createEAttribute(pumpModelEClass, PUMP_MODEL__MOTOR_CV);
		createEAttribute(pumpModelEClass, PUMP_MODEL__INERTIA);
		createEReference(pumpModelEClass, PUMP_MODEL__POINTS);

		pumpPointEClass = createEClass(PUMP_POINT);
		createEAttribute(pumpPointEClass, PUMP_POINT__FLOW);
		createEAttribute(pumpPointEClass, PUMP_POINT__HEAD);
		createEAttribute(pumpPointEClass, PUMP_POINT__EFFICIENCY);
		createEAttribute(pumpPointEClass, PUMP_POINT__NPSH);

		ruleEClass = createEClass(RULE);
		createEAttribute(ruleEClass, RULE__SIMPLE);
		createEAttribute(ruleEClass, RULE__DISABLED);
		createEAttribute(ruleEClass, RULE__PRIORITY);
		createEReference(ruleEClass, RULE__CONDITIONS);
		createEReference(ruleEClass, RULE__ACTIONS);

		conditionEClass = createEClass(CONDITION);
		createEAttribute(conditionEClass, CONDITION__ALTERNATIVE);
		createEReference(conditionEClass, CONDITION__NODE);
		createEReference(conditionEClass, CONDITION__LINK);
		createEAttribute(conditionEClass, CONDITION__VARIABLE);
		createEAttribute(conditionEClass, CONDITION__RELATION);
		createEAttribute(conditionEClass, CONDITION__VALUE);
		createEAttribute(conditionEClass, CONDITION__STATE);

		actionEClass = createEClass(ACTION);
		createEAttribute(actionEClass, ACTION__OTHERWISE);
		createEReference(actionEClass, ACTION__LINK);
		createEAttribute(actionEClass, ACTION__STATE);
		createEAttribute(actionEClass, ACTION__SETTING);

		assemblyEClass = createEClass(ASSEMBLY);
		createEAttribute(assemblyEClass, ASSEMBLY__NAME);
		createEReference(assemblyEClass, ASSEMBLY__PARTS);

		assemblyPartEClass = createEClass(ASSEMBLY_PART);
		createEAttribute(assemblyPartEClass, ASSEMBLY_PART__ITEM);
		createEAttribute(assemblyPartEClass, ASSEMBLY_PART__FORMULA);
		createEAttribute(assemblyPartEClass, ASSEMBLY_PART__SIZE);
		createEAttribute(assemblyPartEClass, ASSEMBLY_PART__CONDITION);
		createEAttribute(assemblyPartEClass, ASSEMBLY_PART__NOTE);
		createEAttribute(assemblyPartEClass, ASSEMBLY_PART__UNIT);

		compositionEClass = createEClass(COMPOSITION);
		createEAttribute(compositionEClass, COMPOSITION__NAME);
		createEAttribute(compositionEClass, COMPOSITION__UNIT);
		createEReference(compositionEClass, COMPOSITION__INPUTS);

		compositionInputEClass = createEClass(COMPOSITION_INPUT);
		createEAttribute(compositionInputEClass, COMPOSITION_INPUT__SOURCE);
		createEAttribute(compositionInputEClass, COMPOSITION_INPUT__CODE);
		createEAttribute(compositionInputEClass, COMPOSITION_INPUT__DESCRIPTION);
		createEAttribute(compositionInputEClass, COMPOSITION_INPUT__UNIT);
		createEAttribute(compositionInputEClass, COMPOSITION_INPUT__COEFFICIENT);
		createEAttribute(compositionInputEClass, COMPOSITION_INPUT__PRICE);

		bidEClass = createEClass(BID);
		createEAttribute(bidEClass, BID__SUPPLIER);
		createEAttribute(bidEClass, BID__CONTACT);
		createEAttribute(bidEClass, BID__DATE);
		createEAttribute(bidEClass, BID__PRICE);

		annexEClass = createEClass(ANNEX);
		createEAttribute(annexEClass, ANNEX__KIND);
		createEAttribute(annexEClass, ANNEX__TITLE);
		createEAttribute(annexEClass, ANNEX__PATH);

		streetMapEClass = createEClass(STREET_MAP);
		createEAttribute(streetMapEClass, STREET_MAP__SOURCE);
		createEAttribute(streetMapEClass, STREET_MAP__CREDIT);
		createEAttribute(streetMapEClass, STREET_MAP__DATA);

		// Create enums
		linkStatusEEnum = createEEnum(LINK_STATUS);
		valveKindEEnum = createEEnum(VALVE_KIND);
		pavingEEnum = createEEnum(PAVING);
		intakeKindEEnum = createEEnum(INTAKE_KIND);
		wellRockEEnum = createEEnum(WELL_ROCK);
		filterKindEEnum = createEEnum(FILTER_KIND);
		washKindEEnum = createEEnum(WASH_KIND);
		stageEEnum = createEEnum(STAGE);
		scenarioKindEEnum = createEEnum(SCENARIO_KIND);
		changeKindEEnum = createEEnum(CHANGE_KIND);
		priceKindEEnum = createEEnum(PRICE_KIND);
		variableEEnum = createEEnum(VARIABLE);
		relationEEnum = createEEnum(RELATION);
		linkStateEEnum = createEEnum(LINK_STATE);
		annexKindEEnum = createEEnum(ANNEX_KIND);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		criteriaProfileEClass.getESuperTypes().add(this.getIdentified());
		pipeTypeEClass.getESuperTypes().add(this.getIdentified());
		lossTypeEClass.getESuperTypes().add(this.getIdentified());
		curveEClass.getESuperTypes().add(this.getIdentified());
		patternEClass.getESuperTypes().add(this.getIdentified());
		designScenarioEClass.getESuperTypes().add(this.getIdentified());
		elementEClass.getESuperTypes().add(this.getIdentified());
		locatedEClass.getESuperTypes().add(this.getElement());
		nodeEClass.getESuperTypes().add(this.getLocated());
		junctionEClass.getESuperTypes().add(this.getNode());
		hydrantEClass.getESuperTypes().add(this.getJunction());
		wellEClass.getESuperTypes().add(this.getNode());
		reservoirEClass.getESuperTypes().add(this.getNode());
		tappingPointEClass.getESuperTypes().add(this.getNode());
		breakPressureTankEClass.getESuperTypes().add(this.getNode());
		intakeEClass.getESuperTypes().add(this.getNode());
		treatmentPlantEClass.getESuperTypes().add(this.getNode());
		linkEClass.getESuperTypes().add(this.getElement());
		pipeEClass.getESuperTypes().add(this.getLink());
		pumpEClass.getESuperTypes().add(this.getLink());
		valveEClass.getESuperTypes().add(this.getLink());
		houseEClass.getESuperTypes().add(this.getLocated());
		articleEClass.getESuperTypes().add(this.getIdentified());
		pumpModelEClass.getESuperTypes().add(this.getIdentified());
		ruleEClass.getESuperTypes().add(this.getIdentified());
		assemblyEClass.getESuperTypes().add(this.getIdentified());
		compositionEClass.getESuperTypes().add(this.getIdentified());

		// Initialize classes and features; add operations and parameters
		initEClass(projectEClass, Project.class, "Project", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getProject_Format(), ecorePackage.getEInt(), "format", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Title(), ecorePackage.getEString(), "title", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Client(), ecorePackage.getEString(), "client", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Locality(), ecorePackage.getEString(), "locality", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Municipality(), ecorePackage.getEString(), "municipality", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Office(), ecorePackage.getEString(), "office", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Engineer(), ecorePackage.getEString(), "engineer", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Crea(), ecorePackage.getEString(), "crea", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Art(), ecorePackage.getEString(), "art", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Date(), ecorePackage.getEString(), "date", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Crs(), ecorePackage.getEString(), "crs", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_MotorsCv(), ecorePackage.getEDoubleObject(), "motorsCv", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Parameters(), this.getSetting(), null, "parameters", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Criteria(), this.getCriteriaProfile(), null, "criteria", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_PipeTypes(), this.getPipeType(), null, "pipeTypes", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_LossTypes(), this.getLossType(), null, "lossTypes", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Curves(), this.getCurve(), null, "curves", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Patterns(), this.getPattern(), null, "patterns", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Systems(), this.getWaterSystem(), null, "systems", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Terrains(), this.getTerrain(), null, "terrains", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Backdrops(), this.getBackdrop(), null, "backdrops", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Articles(), this.getArticle(), null, "articles", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_PriceTables(), this.getPriceTable(), null, "priceTables", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Quotes(), this.getQuote(), null, "quotes", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Signature(), ecorePackage.getEString(), "signature", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Logo(), ecorePackage.getEString(), "logo", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_ReportParts(), this.getReportPart(), null, "reportParts", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_PumpModels(), this.getPumpModel(), null, "pumpModels", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Assemblies(), this.getAssembly(), null, "assemblies", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Compositions(), this.getComposition(), null, "compositions", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_State(), ecorePackage.getEString(), "state", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Revision(), ecorePackage.getEString(), "revision", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Access(), ecorePackage.getEString(), "access", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_PresentSupply(), ecorePackage.getEString(), "presentSupply", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_PopulationOrigin(), ecorePackage.getEString(), "populationOrigin", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_WellTest(), ecorePackage.getEString(), "wellTest", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_ChoiceReason(), ecorePackage.getEString(), "choiceReason", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Annexes(), this.getAnnex(), null, "annexes", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_StreetMaps(), this.getStreetMap(), null, "streetMaps", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(identifiedEClass, Identified.class, "Identified", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getIdentified_Id(), ecorePackage.getEString(), "id", null, 0, 1, Identified.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(settingEClass, Setting.class, "Setting", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSetting_Key(), ecorePackage.getEString(), "key", null, 0, 1, Setting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSetting_Value(), ecorePackage.getEString(), "value", null, 0, 1, Setting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(criteriaProfileEClass, CriteriaProfile.class, "CriteriaProfile", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCriteriaProfile_Name(), ecorePackage.getEString(), "name", null, 0, 1, CriteriaProfile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCriteriaProfile_Parameters(), this.getSetting(), null, "parameters", null, 0, -1, CriteriaProfile.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pipeTypeEClass, PipeType.class, "PipeType", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPipeType_Family(), ecorePackage.getEString(), "family", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_PressureClass(), ecorePackage.getEString(), "pressureClass", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_Series(), ecorePackage.getEString(), "series", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_Dn(), ecorePackage.getEInt(), "dn", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_OuterDiameter(), ecorePackage.getEDoubleObject(), "outerDiameter", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_Wall(), ecorePackage.getEDoubleObject(), "wall", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_Bore(), ecorePackage.getEDoubleObject(), "bore", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_Rating(), ecorePackage.getEDoubleObject(), "rating", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_HazenWilliams(), ecorePackage.getEDoubleObject(), "hazenWilliams", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_Roughness(), ecorePackage.getEDoubleObject(), "roughness", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_SurgeFactor(), ecorePackage.getEDoubleObject(), "surgeFactor", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_BarLength(), ecorePackage.getEDoubleObject(), "barLength", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipeType_Code(), ecorePackage.getEString(), "code", null, 0, 1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPipeType_Codes(), this.getSetting(), null, "codes", null, 0, -1, PipeType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(lossTypeEClass, LossType.class, "LossType", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLossType_Name(), ecorePackage.getEString(), "name", null, 0, 1, LossType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLossType_Coefficient(), ecorePackage.getEDoubleObject(), "coefficient", null, 0, 1, LossType.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(curveEClass, Curve.class, "Curve", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getCurve_Points(), this.getPoint(), null, "points", null, 0, -1, Curve.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(patternEClass, Pattern.class, "Pattern", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPattern_Factors(), ecorePackage.getEDoubleObject(), "factors", null, 0, -1, Pattern.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pointEClass, Point.class, "Point", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPoint_X(), ecorePackage.getEDouble(), "x", null, 0, 1, Point.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPoint_Y(), ecorePackage.getEDouble(), "y", null, 0, 1, Point.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(waterSystemEClass, WaterSystem.class, "WaterSystem", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getWaterSystem_Name(), ecorePackage.getEString(), "name", null, 0, 1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWaterSystem_Description(), ecorePackage.getEString(), "description", null, 0, 1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_Criteria(), this.getCriteriaProfile(), null, "criteria", null, 0, 1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_Parameters(), this.getSetting(), null, "parameters", null, 0, -1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_Nodes(), this.getNode(), null, "nodes", null, 0, -1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_Links(), this.getLink(), null, "links", null, 0, -1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_Houses(), this.getHouse(), null, "houses", null, 0, -1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_Acceptances(), this.getAcceptance(), null, "acceptances", null, 0, -1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_BudgetLines(), this.getBudgetLine(), null, "budgetLines", null, 0, -1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWaterSystem_Simulated(), ecorePackage.getEBoolean(), "simulated", null, 0, 1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_Rules(), this.getRule(), null, "rules", null, 0, -1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_KeptSections(), this.getSetting(), null, "keptSections", null, 0, -1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_Scenarios(), this.getDesignScenario(), null, "scenarios", null, 0, -1, WaterSystem.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getWaterSystem_Applied(), this.getDesignScenario(), null, "applied", null, 0, 1, WaterSystem.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(designScenarioEClass, DesignScenario.class, "DesignScenario", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDesignScenario_Kind(), this.getScenarioKind(), "kind", null, 0, 1, DesignScenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDesignScenario_Alternative(), ecorePackage.getEBoolean(), "alternative", null, 0, 1, DesignScenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesignScenario_Parameters(), this.getSetting(), null, "parameters", null, 0, -1, DesignScenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDesignScenario_Changes(), this.getScenarioChange(), null, "changes", null, 0, -1, DesignScenario.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(scenarioChangeEClass, ScenarioChange.class, "ScenarioChange", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getScenarioChange_Kind(), this.getChangeKind(), "kind", null, 0, 1, ScenarioChange.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getScenarioChange_Node(), this.getNode(), null, "node", null, 0, 1, ScenarioChange.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getScenarioChange_Link(), this.getLink(), null, "link", null, 0, 1, ScenarioChange.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getScenarioChange_Flow(), ecorePackage.getEDoubleObject(), "flow", null, 0, 1, ScenarioChange.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(acceptanceEClass, Acceptance.class, "Acceptance", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAcceptance_Code(), ecorePackage.getEString(), "code", null, 0, 1, Acceptance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAcceptance_Element(), ecorePackage.getEString(), "element", null, 0, 1, Acceptance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAcceptance_Value(), ecorePackage.getEDoubleObject(), "value", null, 0, 1, Acceptance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAcceptance_Reason(), ecorePackage.getEString(), "reason", null, 0, 1, Acceptance.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(elementEClass, Element.class, "Element", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getElement_Description(), ecorePackage.getEString(), "description", null, 0, 1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getElement_Parameters(), this.getSetting(), null, "parameters", null, 0, -1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(locatedEClass, Located.class, "Located", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLocated_X(), ecorePackage.getEDoubleObject(), "x", null, 0, 1, Located.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLocated_Y(), ecorePackage.getEDoubleObject(), "y", null, 0, 1, Located.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLocated_Sketched(), ecorePackage.getEBoolean(), "sketched", null, 0, 1, Located.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(nodeEClass, Node.class, "Node", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNode_Ground(), ecorePackage.getEDoubleObject(), "ground", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_SurveyedGround(), ecorePackage.getEDoubleObject(), "surveyedGround", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNode_OwnPieces(), ecorePackage.getEBoolean(), "ownPieces", null, 0, 1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getNode_Pieces(), this.getPiece(), null, "pieces", null, 0, -1, Node.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(junctionEClass, Junction.class, "Junction", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getJunction_Lots(), ecorePackage.getEInt(), "lots", null, 0, 1, Junction.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJunction_MinPressure(), ecorePackage.getEDoubleObject(), "minPressure", null, 0, 1, Junction.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJunction_Emitter(), ecorePackage.getEDoubleObject(), "emitter", null, 0, 1, Junction.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getJunction_Demands(), this.getDemand(), null, "demands", null, 0, -1, Junction.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(hydrantEClass, Hydrant.class, "Hydrant", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getHydrant_FireFlow(), ecorePackage.getEDoubleObject(), "fireFlow", null, 0, 1, Hydrant.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHydrant_FirePressure(), ecorePackage.getEDoubleObject(), "firePressure", null, 0, 1, Hydrant.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHydrant_ReserveHours(), ecorePackage.getEDoubleObject(), "reserveHours", null, 0, 1, Hydrant.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(demandEClass, Demand.class, "Demand", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDemand_Flow(), ecorePackage.getEDoubleObject(), "flow", null, 0, 1, Demand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDemand_Category(), ecorePackage.getEString(), "category", null, 0, 1, Demand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDemand_Pattern(), this.getPattern(), null, "pattern", null, 0, 1, Demand.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(wellEClass, Well.class, "Well", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getWell_Depth(), ecorePackage.getEDoubleObject(), "depth", null, 0, 1, Well.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWell_StaticLevel(), ecorePackage.getEDoubleObject(), "staticLevel", null, 0, 1, Well.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWell_DynamicLevel(), ecorePackage.getEDoubleObject(), "dynamicLevel", null, 0, 1, Well.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWell_SafeYield(), ecorePackage.getEDoubleObject(), "safeYield", null, 0, 1, Well.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWell_Existing(), ecorePackage.getEBoolean(), "existing", null, 0, 1, Well.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWell_Rock(), this.getWellRock(), "rock", null, 0, 1, Well.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWell_CasingDiameter(), ecorePackage.getEDoubleObject(), "casingDiameter", null, 0, 1, Well.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWell_CasedLength(), ecorePackage.getEDoubleObject(), "casedLength", null, 0, 1, Well.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getWell_ScreenLength(), ecorePackage.getEDoubleObject(), "screenLength", null, 0, 1, Well.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(reservoirEClass, Reservoir.class, "Reservoir", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getReservoir_Volume(), ecorePackage.getEDoubleObject(), "volume", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_Diameter(), ecorePackage.getEDoubleObject(), "diameter", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_AutomaticDiameter(), ecorePackage.getEBoolean(), "automaticDiameter", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_Shaft(), ecorePackage.getEDoubleObject(), "shaft", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_MinDepth(), ecorePackage.getEDoubleObject(), "minDepth", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_MaxDepth(), ecorePackage.getEDoubleObject(), "maxDepth", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_InitialDepth(), ecorePackage.getEDoubleObject(), "initialDepth", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_Slab(), ecorePackage.getEDoubleObject(), "slab", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_InletLevel(), ecorePackage.getEDoubleObject(), "inletLevel", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getReservoir_VolumeCurve(), this.getCurve(), null, "volumeCurve", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_MinVolume(), ecorePackage.getEDoubleObject(), "minVolume", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_Overflow(), ecorePackage.getEBoolean(), "overflow", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReservoir_Existing(), ecorePackage.getEBoolean(), "existing", null, 0, 1, Reservoir.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(tappingPointEClass, TappingPoint.class, "TappingPoint", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTappingPoint_Pressure(), ecorePackage.getEDoubleObject(), "pressure", null, 0, 1, TappingPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTappingPoint_Head(), ecorePackage.getEDoubleObject(), "head", null, 0, 1, TappingPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTappingPoint_StaticHead(), ecorePackage.getEDoubleObject(), "staticHead", null, 0, 1, TappingPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getTappingPoint_HeadPattern(), this.getPattern(), null, "headPattern", null, 0, 1, TappingPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(breakPressureTankEClass, BreakPressureTank.class, "BreakPressureTank", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBreakPressureTank_WaterHeight(), ecorePackage.getEDoubleObject(), "waterHeight", null, 0, 1, BreakPressureTank.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(intakeEClass, Intake.class, "Intake", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getIntake_Kind(), this.getIntakeKind(), "kind", null, 0, 1, Intake.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getIntake_LowestLevel(), ecorePackage.getEDoubleObject(), "lowestLevel", null, 0, 1, Intake.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getIntake_HighestLevel(), ecorePackage.getEDoubleObject(), "highestLevel", null, 0, 1, Intake.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getIntake_FirmYield(), ecorePackage.getEDoubleObject(), "firmYield", null, 0, 1, Intake.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getIntake_Existing(), ecorePackage.getEBoolean(), "existing", null, 0, 1, Intake.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(treatmentPlantEClass, TreatmentPlant.class, "TreatmentPlant", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTreatmentPlant_Filter(), this.getFilterKind(), "filter", null, 0, 1, TreatmentPlant.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTreatmentPlant_Filters(), ecorePackage.getEInt(), "filters", "2", 0, 1, TreatmentPlant.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTreatmentPlant_Wash(), this.getWashKind(), "wash", null, 0, 1, TreatmentPlant.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTreatmentPlant_FilterArea(), ecorePackage.getEDoubleObject(), "filterArea", null, 0, 1, TreatmentPlant.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTreatmentPlant_WashVolume(), ecorePackage.getEDoubleObject(), "washVolume", null, 0, 1, TreatmentPlant.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTreatmentPlant_ContactVolume(), ecorePackage.getEDoubleObject(), "contactVolume", null, 0, 1, TreatmentPlant.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTreatmentPlant_Existing(), ecorePackage.getEBoolean(), "existing", null, 0, 1, TreatmentPlant.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(linkEClass, Link.class, "Link", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getLink_From(), this.getNode(), null, "from", null, 0, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLink_To(), this.getNode(), null, "to", null, 0, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLink_Status(), this.getLinkStatus(), "status", null, 0, 1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLink_Vertices(), this.getPoint(), null, "vertices", null, 0, -1, Link.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pipeEClass, Pipe.class, "Pipe", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPipe_Length(), ecorePackage.getEDoubleObject(), "length", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_SurveyedLength(), ecorePackage.getEDoubleObject(), "surveyedLength", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPipe_Type(), this.getPipeType(), null, "type", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_Bore(), ecorePackage.getEDoubleObject(), "bore", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_HazenWilliams(), ecorePackage.getEDoubleObject(), "hazenWilliams", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_Roughness(), ecorePackage.getEDoubleObject(), "roughness", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_Manning(), ecorePackage.getEDoubleObject(), "manning", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_MinorLoss(), ecorePackage.getEDoubleObject(), "minorLoss", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_Lots(), ecorePackage.getEInt(), "lots", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_Transit(), ecorePackage.getEBoolean(), "transit", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_Existing(), ecorePackage.getEBoolean(), "existing", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_CheckValve(), ecorePackage.getEBoolean(), "checkValve", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_ProfileKey(), ecorePackage.getEString(), "profileKey", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPipe_Fittings(), this.getFitting(), null, "fittings", null, 0, -1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPipe_Profile(), this.getStation(), null, "profile", null, 0, -1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_LeakArea(), ecorePackage.getEDoubleObject(), "leakArea", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_LeakExpansion(), ecorePackage.getEDoubleObject(), "leakExpansion", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPipe_Paving(), this.getPaving(), "paving", null, 0, 1, Pipe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(fittingEClass, Fitting.class, "Fitting", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getFitting_Type(), this.getLossType(), null, "type", null, 0, 1, Fitting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFitting_Count(), ecorePackage.getEInt(), "count", "1", 0, 1, Fitting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(stationEClass, Station.class, "Station", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStation_Distance(), ecorePackage.getEDouble(), "distance", null, 0, 1, Station.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStation_Ground(), ecorePackage.getEDouble(), "ground", null, 0, 1, Station.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pumpEClass, Pump.class, "Pump", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPump_Depth(), ecorePackage.getEDoubleObject(), "depth", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_Flow(), ecorePackage.getEDoubleObject(), "flow", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_Efficiency(), ecorePackage.getEDoubleObject(), "efficiency", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_Duty(), ecorePackage.getEInt(), "duty", "1", 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_Standby(), ecorePackage.getEInt(), "standby", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_MotorCv(), ecorePackage.getEDoubleObject(), "motorCv", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPump_Riser(), this.getPipeType(), null, "riser", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_AutomaticRiser(), ecorePackage.getEBoolean(), "automaticRiser", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_SuctionLoss(), ecorePackage.getEDoubleObject(), "suctionLoss", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_NpshRequired(), ecorePackage.getEDoubleObject(), "npshRequired", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_Speed(), ecorePackage.getEDoubleObject(), "speed", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_Power(), ecorePackage.getEDoubleObject(), "power", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPump_HeadCurve(), this.getCurve(), null, "headCurve", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPump_EfficiencyCurve(), this.getCurve(), null, "efficiencyCurve", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPump_NpshCurve(), this.getCurve(), null, "npshCurve", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPump_SpeedPattern(), this.getPattern(), null, "speedPattern", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPump_Model(), this.getPumpModel(), null, "model", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_Inertia(), ecorePackage.getEDoubleObject(), "inertia", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_VesselAir(), ecorePackage.getEDoubleObject(), "vesselAir", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_VesselOrifice(), ecorePackage.getEDoubleObject(), "vesselOrifice", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_VesselVolume(), ecorePackage.getEDoubleObject(), "vesselVolume", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_AirValves(), ecorePackage.getEString(), "airValves", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_AirValveOutlet(), ecorePackage.getEDoubleObject(), "airValveOutlet", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_Hours(), ecorePackage.getEDoubleObject(), "hours", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_Existing(), ecorePackage.getEBoolean(), "existing", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPump_PowerLine(), ecorePackage.getEDoubleObject(), "powerLine", null, 0, 1, Pump.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(valveEClass, Valve.class, "Valve", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getValve_Kind(), this.getValveKind(), "kind", null, 0, 1, Valve.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValve_Setting(), ecorePackage.getEDoubleObject(), "setting", null, 0, 1, Valve.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValve_Bore(), ecorePackage.getEDoubleObject(), "bore", null, 0, 1, Valve.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValve_MinorLoss(), ecorePackage.getEDoubleObject(), "minorLoss", null, 0, 1, Valve.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getValve_Curve(), this.getCurve(), null, "curve", null, 0, 1, Valve.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValve_HeldOpen(), ecorePackage.getEBoolean(), "heldOpen", null, 0, 1, Valve.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(houseEClass, House.class, "House", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getHouse_Units(), ecorePackage.getEInt(), "units", "1", 0, 1, House.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getHouse_Pipe(), this.getPipe(), null, "pipe", null, 0, 1, House.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(terrainEClass, Terrain.class, "Terrain", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTerrain_Source(), ecorePackage.getEString(), "source", null, 0, 1, Terrain.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTerrain_Data(), ecorePackage.getEString(), "data", null, 0, 1, Terrain.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(backdropEClass, Backdrop.class, "Backdrop", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBackdrop_Path(), ecorePackage.getEString(), "path", null, 0, 1, Backdrop.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBackdrop_MetresPerUnit(), ecorePackage.getEDouble(), "metresPerUnit", "1", 0, 1, Backdrop.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBackdrop_Layers(), ecorePackage.getEString(), "layers", null, 0, -1, Backdrop.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBackdrop_Placement(), ecorePackage.getEDouble(), "placement", null, 0, -1, Backdrop.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBackdrop_Crs(), ecorePackage.getEString(), "crs", null, 0, 1, Backdrop.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(articleEClass, Article.class, "Article", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getArticle_Kind(), ecorePackage.getEString(), "kind", null, 0, 1, Article.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArticle_Name(), ecorePackage.getEString(), "name", null, 0, 1, Article.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArticle_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, Article.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArticle_Family(), ecorePackage.getEString(), "family", null, 0, 1, Article.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArticle_OtherFamily(), ecorePackage.getEString(), "otherFamily", null, 0, 1, Article.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArticle_Sizes(), ecorePackage.getEString(), "sizes", null, 0, 1, Article.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArticle_Code(), ecorePackage.getEString(), "code", null, 0, 1, Article.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArticle_Service(), ecorePackage.getEBoolean(), "service", null, 0, 1, Article.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getArticle_Codes(), this.getSetting(), null, "codes", null, 0, -1, Article.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pieceEClass, Piece.class, "Piece", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPiece_Item(), ecorePackage.getEString(), "item", null, 0, 1, Piece.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPiece_Count(), ecorePackage.getEInt(), "count", "1", 0, 1, Piece.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(priceTableEClass, PriceTable.class, "PriceTable", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPriceTable_Source(), ecorePackage.getEString(), "source", null, 0, 1, PriceTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPriceTable_State(), ecorePackage.getEString(), "state", null, 0, 1, PriceTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPriceTable_Month(), ecorePackage.getEString(), "month", null, 0, 1, PriceTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPriceTable_Regime(), ecorePackage.getEString(), "regime", null, 0, 1, PriceTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPriceTable_Kind(), this.getPriceKind(), "kind", null, 0, 1, PriceTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPriceTable_Illustrative(), ecorePackage.getEBoolean(), "illustrative", null, 0, 1, PriceTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPriceTable_Data(), ecorePackage.getEString(), "data", null, 0, 1, PriceTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPriceTable_OwnNumbering(), ecorePackage.getEBoolean(), "ownNumbering", null, 0, 1, PriceTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPriceTable_Parts(), ecorePackage.getEString(), "parts", null, 0, 1, PriceTable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(quoteEClass, Quote.class, "Quote", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getQuote_Item(), ecorePackage.getEString(), "item", null, 0, 1, Quote.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getQuote_Code(), ecorePackage.getEString(), "code", null, 0, 1, Quote.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getQuote_Price(), ecorePackage.getEDoubleObject(), "price", null, 0, 1, Quote.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getQuote_Supplier(), ecorePackage.getEString(), "supplier", null, 0, 1, Quote.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getQuote_Bids(), this.getBid(), null, "bids", null, 0, -1, Quote.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(budgetLineEClass, BudgetLine.class, "BudgetLine", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBudgetLine_Stage(), this.getStage(), "stage", null, 0, 1, BudgetLine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBudgetLine_Code(), ecorePackage.getEString(), "code", null, 0, 1, BudgetLine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBudgetLine_Description(), ecorePackage.getEString(), "description", null, 0, 1, BudgetLine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBudgetLine_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, BudgetLine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBudgetLine_Quantity(), ecorePackage.getEDoubleObject(), "quantity", null, 0, 1, BudgetLine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBudgetLine_Price(), ecorePackage.getEDoubleObject(), "price", null, 0, 1, BudgetLine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBudgetLine_Supply(), ecorePackage.getEBoolean(), "supply", null, 0, 1, BudgetLine.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(reportPartEClass, ReportPart.class, "ReportPart", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getReportPart_Key(), ecorePackage.getEString(), "key", null, 0, 1, ReportPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReportPart_Omitted(), ecorePackage.getEBoolean(), "omitted", null, 0, 1, ReportPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReportPart_Text(), ecorePackage.getEString(), "text", null, 0, 1, ReportPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getReportPart_Images(), this.getReportImage(), null, "images", null, 0, -1, ReportPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(reportImageEClass, ReportImage.class, "ReportImage", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getReportImage_Caption(), ecorePackage.getEString(), "caption", null, 0, 1, ReportImage.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getReportImage_Data(), ecorePackage.getEString(), "data", null, 0, 1, ReportImage.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pumpModelEClass, PumpModel.class, "PumpModel", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPumpModel_Name(), ecorePackage.getEString(), "name", null, 0, 1, PumpModel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPumpModel_Rpm(), ecorePackage.getEDoubleObject(), "rpm", null, 0, 1, PumpModel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPumpModel_MotorCv(), ecorePackage.getEDoubleObject(), "motorCv", null, 0, 1, PumpModel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPumpModel_Inertia(), ecorePackage.getEDoubleObject(), "inertia", null, 0, 1, PumpModel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPumpModel_Points(), this.getPumpPoint(), null, "points", null, 0, -1, PumpModel.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pumpPointEClass, PumpPoint.class, "PumpPoint", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPumpPoint_Flow(), ecorePackage.getEDoubleObject(), "flow", null, 0, 1, PumpPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPumpPoint_Head(), ecorePackage.getEDoubleObject(), "head", null, 0, 1, PumpPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPumpPoint_Efficiency(), ecorePackage.getEDoubleObject(), "efficiency", null, 0, 1, PumpPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPumpPoint_Npsh(), ecorePackage.getEDoubleObject(), "npsh", null, 0, 1, PumpPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(ruleEClass, Rule.class, "Rule", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRule_Simple(), ecorePackage.getEBoolean(), "simple", null, 0, 1, Rule.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRule_Disabled(), ecorePackage.getEBoolean(), "disabled", null, 0, 1, Rule.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRule_Priority(), ecorePackage.getEDoubleObject(), "priority", null, 0, 1, Rule.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRule_Conditions(), this.getCondition(), null, "conditions", null, 0, -1, Rule.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRule_Actions(), this.getAction(), null, "actions", null, 0, -1, Rule.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(conditionEClass, Condition.class, "Condition", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCondition_Alternative(), ecorePackage.getEBoolean(), "alternative", null, 0, 1, Condition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCondition_Node(), this.getNode(), null, "node", null, 0, 1, Condition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCondition_Link(), this.getLink(), null, "link", null, 0, 1, Condition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCondition_Variable(), this.getVariable(), "variable", null, 0, 1, Condition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCondition_Relation(), this.getRelation(), "relation", null, 0, 1, Condition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCondition_Value(), ecorePackage.getEDouble(), "value", null, 0, 1, Condition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCondition_State(), this.getLinkState(), "state", null, 0, 1, Condition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(actionEClass, Action.class, "Action", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAction_Otherwise(), ecorePackage.getEBoolean(), "otherwise", null, 0, 1, Action.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAction_Link(), this.getLink(), null, "link", null, 0, 1, Action.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAction_State(), this.getLinkState(), "state", null, 0, 1, Action.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAction_Setting(), ecorePackage.getEDoubleObject(), "setting", null, 0, 1, Action.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(assemblyEClass, Assembly.class, "Assembly", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAssembly_Name(), ecorePackage.getEString(), "name", null, 0, 1, Assembly.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAssembly_Parts(), this.getAssemblyPart(), null, "parts", null, 0, -1, Assembly.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(assemblyPartEClass, AssemblyPart.class, "AssemblyPart", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAssemblyPart_Item(), ecorePackage.getEString(), "item", null, 0, 1, AssemblyPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAssemblyPart_Formula(), ecorePackage.getEString(), "formula", null, 0, 1, AssemblyPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAssemblyPart_Size(), ecorePackage.getEString(), "size", null, 0, 1, AssemblyPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAssemblyPart_Condition(), ecorePackage.getEString(), "condition", null, 0, 1, AssemblyPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAssemblyPart_Note(), ecorePackage.getEString(), "note", null, 0, 1, AssemblyPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAssemblyPart_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, AssemblyPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(compositionEClass, Composition.class, "Composition", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getComposition_Name(), ecorePackage.getEString(), "name", null, 0, 1, Composition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getComposition_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, Composition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getComposition_Inputs(), this.getCompositionInput(), null, "inputs", null, 0, -1, Composition.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(compositionInputEClass, CompositionInput.class, "CompositionInput", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCompositionInput_Source(), ecorePackage.getEString(), "source", null, 0, 1, CompositionInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompositionInput_Code(), ecorePackage.getEString(), "code", null, 0, 1, CompositionInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompositionInput_Description(), ecorePackage.getEString(), "description", null, 0, 1, CompositionInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompositionInput_Unit(), ecorePackage.getEString(), "unit", null, 0, 1, CompositionInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompositionInput_Coefficient(), ecorePackage.getEDoubleObject(), "coefficient", null, 0, 1, CompositionInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCompositionInput_Price(), ecorePackage.getEDoubleObject(), "price", null, 0, 1, CompositionInput.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(bidEClass, Bid.class, "Bid", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBid_Supplier(), ecorePackage.getEString(), "supplier", null, 0, 1, Bid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBid_Contact(), ecorePackage.getEString(), "contact", null, 0, 1, Bid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBid_Date(), ecorePackage.getEString(), "date", null, 0, 1, Bid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBid_Price(), ecorePackage.getEDoubleObject(), "price", null, 0, 1, Bid.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(annexEClass, Annex.class, "Annex", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAnnex_Kind(), this.getAnnexKind(), "kind", null, 0, 1, Annex.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAnnex_Title(), ecorePackage.getEString(), "title", null, 0, 1, Annex.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAnnex_Path(), ecorePackage.getEString(), "path", null, 0, 1, Annex.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(streetMapEClass, StreetMap.class, "StreetMap", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStreetMap_Source(), ecorePackage.getEString(), "source", null, 0, 1, StreetMap.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStreetMap_Credit(), ecorePackage.getEString(), "credit", null, 0, 1, StreetMap.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStreetMap_Data(), ecorePackage.getEString(), "data", null, 0, 1, StreetMap.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize enums and add enum literals
		initEEnum(linkStatusEEnum, LinkStatus.class, "LinkStatus");
		addEEnumLiteral(linkStatusEEnum, LinkStatus.OPEN);
		addEEnumLiteral(linkStatusEEnum, LinkStatus.CLOSED);

		initEEnum(valveKindEEnum, ValveKind.class, "ValveKind");
		addEEnumLiteral(valveKindEEnum, ValveKind.PRESSURE_REDUCING);
		addEEnumLiteral(valveKindEEnum, ValveKind.ISOLATION);
		addEEnumLiteral(valveKindEEnum, ValveKind.PRESSURE_SUSTAINING);
		addEEnumLiteral(valveKindEEnum, ValveKind.PRESSURE_BREAKING);
		addEEnumLiteral(valveKindEEnum, ValveKind.FLOW_CONTROL);
		addEEnumLiteral(valveKindEEnum, ValveKind.THROTTLE);
		addEEnumLiteral(valveKindEEnum, ValveKind.GENERAL_PURPOSE);
		addEEnumLiteral(valveKindEEnum, ValveKind.POSITIONAL);

		initEEnum(pavingEEnum, Paving.class, "Paving");
		addEEnumLiteral(pavingEEnum, Paving.DEFAULT);
		addEEnumLiteral(pavingEEnum, Paving.NONE);
		addEEnumLiteral(pavingEEnum, Paving.ROUGH_STONE);
		addEEnumLiteral(pavingEEnum, Paving.SETTS);
		addEEnumLiteral(pavingEEnum, Paving.BLOCKS);
		addEEnumLiteral(pavingEEnum, Paving.ASPHALT);
		addEEnumLiteral(pavingEEnum, Paving.CONCRETE);

		initEEnum(intakeKindEEnum, IntakeKind.class, "IntakeKind");
		addEEnumLiteral(intakeKindEEnum, IntakeKind.FLOATING);
		addEEnumLiteral(intakeKindEEnum, IntakeKind.BANK);
		addEEnumLiteral(intakeKindEEnum, IntakeKind.SPRING_BOX);

		initEEnum(wellRockEEnum, WellRock.class, "WellRock");
		addEEnumLiteral(wellRockEEnum, WellRock.CRYSTALLINE);
		addEEnumLiteral(wellRockEEnum, WellRock.SEDIMENTARY);

		initEEnum(filterKindEEnum, FilterKind.class, "FilterKind");
		addEEnumLiteral(filterKindEEnum, FilterKind.UPFLOW);
		addEEnumLiteral(filterKindEEnum, FilterKind.SINGLE_LAYER);
		addEEnumLiteral(filterKindEEnum, FilterKind.DOUBLE_LAYER);

		initEEnum(washKindEEnum, WashKind.class, "WashKind");
		addEEnumLiteral(washKindEEnum, WashKind.PUMP);
		addEEnumLiteral(washKindEEnum, WashKind.ELEVATED_TANK);

		initEEnum(stageEEnum, Stage.class, "Stage");
		addEEnumLiteral(stageEEnum, Stage.GENERAL);
		addEEnumLiteral(stageEEnum, Stage.SOURCE);
		addEEnumLiteral(stageEEnum, Stage.MAIN);
		addEEnumLiteral(stageEEnum, Stage.TREATMENT);
		addEEnumLiteral(stageEEnum, Stage.STORAGE);
		addEEnumLiteral(stageEEnum, Stage.NETWORK);
		addEEnumLiteral(stageEEnum, Stage.CONNECTIONS);

		initEEnum(scenarioKindEEnum, ScenarioKind.class, "ScenarioKind");
		addEEnumLiteral(scenarioKindEEnum, ScenarioKind.CUSTOM);
		addEEnumLiteral(scenarioKindEEnum, ScenarioKind.OPENING_YEAR);
		addEEnumLiteral(scenarioKindEEnum, ScenarioKind.MINIMUM_HOUR);
		addEEnumLiteral(scenarioKindEEnum, ScenarioKind.FIRE);
		addEEnumLiteral(scenarioKindEEnum, ScenarioKind.PUMP_OUT);

		initEEnum(changeKindEEnum, ChangeKind.class, "ChangeKind");
		addEEnumLiteral(changeKindEEnum, ChangeKind.SHUT);
		addEEnumLiteral(changeKindEEnum, ChangeKind.NOT_BUILT);
		addEEnumLiteral(changeKindEEnum, ChangeKind.EXTRA_FLOW);
		addEEnumLiteral(changeKindEEnum, ChangeKind.HYDRANT_OPEN);

		initEEnum(priceKindEEnum, PriceKind.class, "PriceKind");
		addEEnumLiteral(priceKindEEnum, PriceKind.ANY);
		addEEnumLiteral(priceKindEEnum, PriceKind.INPUTS);
		addEEnumLiteral(priceKindEEnum, PriceKind.COMPOSITIONS);

		initEEnum(variableEEnum, Variable.class, "Variable");
		addEEnumLiteral(variableEEnum, Variable.TIME);
		addEEnumLiteral(variableEEnum, Variable.CLOCK_TIME);
		addEEnumLiteral(variableEEnum, Variable.SYSTEM_DEMAND);
		addEEnumLiteral(variableEEnum, Variable.DEMAND);
		addEEnumLiteral(variableEEnum, Variable.HEAD);
		addEEnumLiteral(variableEEnum, Variable.LEVEL);
		addEEnumLiteral(variableEEnum, Variable.PRESSURE);
		addEEnumLiteral(variableEEnum, Variable.FILL_TIME);
		addEEnumLiteral(variableEEnum, Variable.DRAIN_TIME);
		addEEnumLiteral(variableEEnum, Variable.FLOW);
		addEEnumLiteral(variableEEnum, Variable.STATUS);
		addEEnumLiteral(variableEEnum, Variable.SETTING);

		initEEnum(relationEEnum, Relation.class, "Relation");
		addEEnumLiteral(relationEEnum, Relation.EQUAL);
		addEEnumLiteral(relationEEnum, Relation.UNEQUAL);
		addEEnumLiteral(relationEEnum, Relation.BELOW);
		addEEnumLiteral(relationEEnum, Relation.AT_MOST);
		addEEnumLiteral(relationEEnum, Relation.ABOVE);
		addEEnumLiteral(relationEEnum, Relation.AT_LEAST);

		initEEnum(linkStateEEnum, LinkState.class, "LinkState");
		addEEnumLiteral(linkStateEEnum, LinkState.OPEN);
		addEEnumLiteral(linkStateEEnum, LinkState.CLOSED);
		addEEnumLiteral(linkStateEEnum, LinkState.ACTIVE);

		initEEnum(annexKindEEnum, AnnexKind.class, "AnnexKind");
		addEEnumLiteral(annexKindEEnum, AnnexKind.PUMPING_TEST);
		addEEnumLiteral(annexKindEEnum, AnnexKind.WATER_ANALYSIS);
		addEEnumLiteral(annexKindEEnum, AnnexKind.SOIL_REPORT);
		addEEnumLiteral(annexKindEEnum, AnnexKind.LAND_TITLE);
		addEEnumLiteral(annexKindEEnum, AnnexKind.PERMIT);
		addEEnumLiteral(annexKindEEnum, AnnexKind.ART);
		addEEnumLiteral(annexKindEEnum, AnnexKind.OTHER);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// urn:ramal:field
		createUrnramalfieldAnnotations();
	}

	/**
	 * Initializes the annotations for <b>urn:ramal:field</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createUrnramalfieldAnnotations() {
		String source = "urn:ramal:field";
		addAnnotation
		  (getPipeType_Dn(),
		   source,
		   new String[] {
			   "range", "[1,)"
		   });
		addAnnotation
		  (getPipeType_OuterDiameter(),
		   source,
		   new String[] {
			   "unit", "mm",
			   "range", "(0,5]"
		   });
		addAnnotation
		  (getPipeType_Wall(),
		   source,
		   new String[] {
			   "unit", "mm",
			   "range", "(0,0.5]"
		   });
		addAnnotation
		  (getPipeType_Bore(),
		   source,
		   new String[] {
			   "unit", "mm",
			   "range", "(0,5]"
		   });
		addAnnotation
		  (getPipeType_Rating(),
		   source,
		   new String[] {
			   "unit", "mca",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getPipeType_HazenWilliams(),
		   source,
		   new String[] {
			   "range", "[10,200]"
		   });
		addAnnotation
		  (getPipeType_Roughness(),
		   source,
		   new String[] {
			   "unit", "mm",
			   "range", "[0,0.05]"
		   });
		addAnnotation
		  (getPipeType_SurgeFactor(),
		   source,
		   new String[] {
			   "range", "(0,)"
		   });
		addAnnotation
		  (getPipeType_BarLength(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getLossType_Coefficient(),
		   source,
		   new String[] {
			   "range", "[0,)"
		   });
		addAnnotation
		  (getPoint_X(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getPoint_Y(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getScenarioChange_Flow(),
		   source,
		   new String[] {
			   "unit", "L/s",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getLocated_X(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getLocated_Y(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getNode_Ground(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[-500,9000]"
		   });
		addAnnotation
		  (getNode_SurveyedGround(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[-500,9000]"
		   });
		addAnnotation
		  (getJunction_Lots(),
		   source,
		   new String[] {
			   "range", "[0,)"
		   });
		addAnnotation
		  (getJunction_MinPressure(),
		   source,
		   new String[] {
			   "unit", "mca",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getJunction_Emitter(),
		   source,
		   new String[] {
			   "range", "[0,)"
		   });
		addAnnotation
		  (getHydrant_FireFlow(),
		   source,
		   new String[] {
			   "unit", "L/s",
			   "range", "(0,1]"
		   });
		addAnnotation
		  (getHydrant_FirePressure(),
		   source,
		   new String[] {
			   "unit", "mca",
			   "range", "[0,200]"
		   });
		addAnnotation
		  (getHydrant_ReserveHours(),
		   source,
		   new String[] {
			   "unit", "h",
			   "range", "[0,24]"
		   });
		addAnnotation
		  (getDemand_Flow(),
		   source,
		   new String[] {
			   "unit", "L/s",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getWell_Depth(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getWell_StaticLevel(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getWell_DynamicLevel(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getWell_SafeYield(),
		   source,
		   new String[] {
			   "unit", "L/s",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getWell_CasingDiameter(),
		   source,
		   new String[] {
			   "unit", "mm",
			   "range", "[0.1,0.5]"
		   });
		addAnnotation
		  (getWell_CasedLength(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getWell_ScreenLength(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getReservoir_Volume(),
		   source,
		   new String[] {
			   "unit", "m3",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getReservoir_Diameter(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getReservoir_Shaft(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,200]"
		   });
		addAnnotation
		  (getReservoir_MinDepth(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getReservoir_MaxDepth(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getReservoir_InitialDepth(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getReservoir_Slab(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,2]"
		   });
		addAnnotation
		  (getReservoir_InletLevel(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[-500,9000]"
		   });
		addAnnotation
		  (getReservoir_MinVolume(),
		   source,
		   new String[] {
			   "unit", "m3",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getTappingPoint_Pressure(),
		   source,
		   new String[] {
			   "unit", "mca",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getTappingPoint_Head(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[-500,9000]"
		   });
		addAnnotation
		  (getTappingPoint_StaticHead(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[-500,9000]"
		   });
		addAnnotation
		  (getBreakPressureTank_WaterHeight(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,200]"
		   });
		addAnnotation
		  (getIntake_LowestLevel(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[-500,9000]"
		   });
		addAnnotation
		  (getIntake_HighestLevel(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[-500,9000]"
		   });
		addAnnotation
		  (getIntake_FirmYield(),
		   source,
		   new String[] {
			   "unit", "L/s",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getTreatmentPlant_Filters(),
		   source,
		   new String[] {
			   "range", "[1,20]"
		   });
		addAnnotation
		  (getTreatmentPlant_FilterArea(),
		   source,
		   new String[] {
			   "unit", "m2",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getTreatmentPlant_WashVolume(),
		   source,
		   new String[] {
			   "unit", "m3",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getTreatmentPlant_ContactVolume(),
		   source,
		   new String[] {
			   "unit", "m3",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getPipe_Length(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getPipe_SurveyedLength(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getPipe_Bore(),
		   source,
		   new String[] {
			   "unit", "mm",
			   "range", "(0,5]"
		   });
		addAnnotation
		  (getPipe_HazenWilliams(),
		   source,
		   new String[] {
			   "range", "[10,200]"
		   });
		addAnnotation
		  (getPipe_Roughness(),
		   source,
		   new String[] {
			   "unit", "mm",
			   "range", "[0,0.05]"
		   });
		addAnnotation
		  (getPipe_Manning(),
		   source,
		   new String[] {
			   "range", "(0,1]"
		   });
		addAnnotation
		  (getPipe_MinorLoss(),
		   source,
		   new String[] {
			   "range", "[0,)"
		   });
		addAnnotation
		  (getPipe_Lots(),
		   source,
		   new String[] {
			   "range", "[0,)"
		   });
		addAnnotation
		  (getPipe_LeakArea(),
		   source,
		   new String[] {
			   "range", "[0,)"
		   });
		addAnnotation
		  (getPipe_LeakExpansion(),
		   source,
		   new String[] {
			   "range", "[0,)"
		   });
		addAnnotation
		  (getFitting_Count(),
		   source,
		   new String[] {
			   "range", "[1,)"
		   });
		addAnnotation
		  (getStation_Distance(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getStation_Ground(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[-500,9000]"
		   });
		addAnnotation
		  (getPump_Depth(),
		   source,
		   new String[] {
			   "unit", "m"
		   });
		addAnnotation
		  (getPump_Flow(),
		   source,
		   new String[] {
			   "unit", "L/s",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getPump_Efficiency(),
		   source,
		   new String[] {
			   "unit", "%",
			   "range", "(0,1]"
		   });
		addAnnotation
		  (getPump_Duty(),
		   source,
		   new String[] {
			   "range", "[1,20]"
		   });
		addAnnotation
		  (getPump_Standby(),
		   source,
		   new String[] {
			   "range", "[0,20]"
		   });
		addAnnotation
		  (getPump_MotorCv(),
		   source,
		   new String[] {
			   "unit", "cv",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getPump_SuctionLoss(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getPump_NpshRequired(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getPump_Speed(),
		   source,
		   new String[] {
			   "range", "[0,)"
		   });
		addAnnotation
		  (getPump_Power(),
		   source,
		   new String[] {
			   "unit", "kW",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getPump_Inertia(),
		   source,
		   new String[] {
			   "unit", "kg.m2",
			   "range", "(0,10000]"
		   });
		addAnnotation
		  (getPump_VesselAir(),
		   source,
		   new String[] {
			   "unit", "L",
			   "range", "(0,1000]"
		   });
		addAnnotation
		  (getPump_VesselOrifice(),
		   source,
		   new String[] {
			   "unit", "mm",
			   "range", "(0,5]"
		   });
		addAnnotation
		  (getPump_VesselVolume(),
		   source,
		   new String[] {
			   "unit", "L",
			   "range", "(0,2000]"
		   });
		addAnnotation
		  (getPump_AirValveOutlet(),
		   source,
		   new String[] {
			   "unit", "mm",
			   "range", "(0,1]"
		   });
		addAnnotation
		  (getPump_Hours(),
		   source,
		   new String[] {
			   "unit", "h",
			   "range", "(0,24]"
		   });
		addAnnotation
		  (getPump_PowerLine(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,1000]"
		   });
		addAnnotation
		  (getValve_Setting(),
		   source,
		   new String[] {
			   "range", "[0,)"
		   });
		addAnnotation
		  (getValve_Bore(),
		   source,
		   new String[] {
			   "unit", "mm",
			   "range", "(0,5]"
		   });
		addAnnotation
		  (getValve_MinorLoss(),
		   source,
		   new String[] {
			   "range", "[0,)"
		   });
		addAnnotation
		  (getHouse_Units(),
		   source,
		   new String[] {
			   "range", "[1,)"
		   });
		addAnnotation
		  (getPiece_Count(),
		   source,
		   new String[] {
			   "range", "[1,)"
		   });
		addAnnotation
		  (getQuote_Price(),
		   source,
		   new String[] {
			   "range", "(0,1000000000]"
		   });
		addAnnotation
		  (getBudgetLine_Quantity(),
		   source,
		   new String[] {
			   "range", "[0,1000000000]"
		   });
		addAnnotation
		  (getBudgetLine_Price(),
		   source,
		   new String[] {
			   "range", "(0,1000000000]"
		   });
		addAnnotation
		  (getPumpModel_Rpm(),
		   source,
		   new String[] {
			   "unit", "rpm",
			   "range", "[100,20000]"
		   });
		addAnnotation
		  (getPumpModel_MotorCv(),
		   source,
		   new String[] {
			   "unit", "cv",
			   "range", "(0,)"
		   });
		addAnnotation
		  (getPumpModel_Inertia(),
		   source,
		   new String[] {
			   "unit", "kg.m2",
			   "range", "(0,10000]"
		   });
		addAnnotation
		  (getPumpPoint_Flow(),
		   source,
		   new String[] {
			   "unit", "m3/h",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getPumpPoint_Head(),
		   source,
		   new String[] {
			   "unit", "mca",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getPumpPoint_Efficiency(),
		   source,
		   new String[] {
			   "unit", "%",
			   "range", "[0,1]"
		   });
		addAnnotation
		  (getPumpPoint_Npsh(),
		   source,
		   new String[] {
			   "unit", "m",
			   "range", "[0,)"
		   });
		addAnnotation
		  (getCompositionInput_Coefficient(),
		   source,
		   new String[] {
			   "range", "[0,1000000000]"
		   });
		addAnnotation
		  (getCompositionInput_Price(),
		   source,
		   new String[] {
			   "range", "(0,1000000000]"
		   });
		addAnnotation
		  (getBid_Price(),
		   source,
		   new String[] {
			   "range", "(0,1000000000]"
		   });
	}

} //RamalPackageImpl
