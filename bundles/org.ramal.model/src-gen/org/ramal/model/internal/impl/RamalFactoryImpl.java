/**
 */
package org.ramal.model.internal.impl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.ramal.model.*;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class RamalFactoryImpl extends EFactoryImpl implements RamalFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static RamalFactory init() {
		try {
			RamalFactory theRamalFactory = (RamalFactory)EPackage.Registry.INSTANCE.getEFactory(RamalPackage.eNS_URI);
			if (theRamalFactory != null) {
				return theRamalFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new RamalFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RamalFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case RamalPackage.PROJECT: return createProject();
			case RamalPackage.SETTING: return createSetting();
			case RamalPackage.CRITERIA_PROFILE: return createCriteriaProfile();
			case RamalPackage.PIPE_TYPE: return createPipeType();
			case RamalPackage.LOSS_TYPE: return createLossType();
			case RamalPackage.CURVE: return createCurve();
			case RamalPackage.PATTERN: return createPattern();
			case RamalPackage.POINT: return createPoint();
			case RamalPackage.WATER_SYSTEM: return createWaterSystem();
			case RamalPackage.DESIGN_SCENARIO: return createDesignScenario();
			case RamalPackage.SCENARIO_CHANGE: return createScenarioChange();
			case RamalPackage.ACCEPTANCE: return createAcceptance();
			case RamalPackage.JUNCTION: return createJunction();
			case RamalPackage.HYDRANT: return createHydrant();
			case RamalPackage.DEMAND: return createDemand();
			case RamalPackage.WELL: return createWell();
			case RamalPackage.RESERVOIR: return createReservoir();
			case RamalPackage.TAPPING_POINT: return createTappingPoint();
			case RamalPackage.BREAK_PRESSURE_TANK: return createBreakPressureTank();
			case RamalPackage.INTAKE: return createIntake();
			case RamalPackage.TREATMENT_PLANT: return createTreatmentPlant();
			case RamalPackage.PIPE: return createPipe();
			case RamalPackage.FITTING: return createFitting();
			case RamalPackage.STATION: return createStation();
			case RamalPackage.PUMP: return createPump();
			case RamalPackage.VALVE: return createValve();
			case RamalPackage.HOUSE: return createHouse();
			case RamalPackage.TERRAIN: return createTerrain();
			case RamalPackage.BACKDROP: return createBackdrop();
			case RamalPackage.ARTICLE: return createArticle();
			case RamalPackage.PIECE: return createPiece();
			case RamalPackage.PRICE_TABLE: return createPriceTable();
			case RamalPackage.QUOTE: return createQuote();
			case RamalPackage.BUDGET_LINE: return createBudgetLine();
			case RamalPackage.REPORT_PART: return createReportPart();
			case RamalPackage.REPORT_IMAGE: return createReportImage();
			case RamalPackage.PUMP_MODEL: return createPumpModel();
			case RamalPackage.PUMP_POINT: return createPumpPoint();
			case RamalPackage.RULE: return createRule();
			case RamalPackage.CONDITION: return createCondition();
			case RamalPackage.ACTION: return createAction();
			case RamalPackage.ASSEMBLY: return createAssembly();
			case RamalPackage.ASSEMBLY_PART: return createAssemblyPart();
			case RamalPackage.COMPOSITION: return createComposition();
			case RamalPackage.COMPOSITION_INPUT: return createCompositionInput();
			case RamalPackage.BID: return createBid();
			case RamalPackage.ANNEX: return createAnnex();
			case RamalPackage.STREET_MAP: return createStreetMap();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case RamalPackage.LINK_STATUS:
				return createLinkStatusFromString(eDataType, initialValue);
			case RamalPackage.VALVE_KIND:
				return createValveKindFromString(eDataType, initialValue);
			case RamalPackage.PAVING:
				return createPavingFromString(eDataType, initialValue);
			case RamalPackage.INTAKE_KIND:
				return createIntakeKindFromString(eDataType, initialValue);
			case RamalPackage.WELL_ROCK:
				return createWellRockFromString(eDataType, initialValue);
			case RamalPackage.FILTER_KIND:
				return createFilterKindFromString(eDataType, initialValue);
			case RamalPackage.WASH_KIND:
				return createWashKindFromString(eDataType, initialValue);
			case RamalPackage.STAGE:
				return createStageFromString(eDataType, initialValue);
			case RamalPackage.SCENARIO_KIND:
				return createScenarioKindFromString(eDataType, initialValue);
			case RamalPackage.CHANGE_KIND:
				return createChangeKindFromString(eDataType, initialValue);
			case RamalPackage.PRICE_KIND:
				return createPriceKindFromString(eDataType, initialValue);
			case RamalPackage.VARIABLE:
				return createVariableFromString(eDataType, initialValue);
			case RamalPackage.RELATION:
				return createRelationFromString(eDataType, initialValue);
			case RamalPackage.LINK_STATE:
				return createLinkStateFromString(eDataType, initialValue);
			case RamalPackage.ANNEX_KIND:
				return createAnnexKindFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case RamalPackage.LINK_STATUS:
				return convertLinkStatusToString(eDataType, instanceValue);
			case RamalPackage.VALVE_KIND:
				return convertValveKindToString(eDataType, instanceValue);
			case RamalPackage.PAVING:
				return convertPavingToString(eDataType, instanceValue);
			case RamalPackage.INTAKE_KIND:
				return convertIntakeKindToString(eDataType, instanceValue);
			case RamalPackage.WELL_ROCK:
				return convertWellRockToString(eDataType, instanceValue);
			case RamalPackage.FILTER_KIND:
				return convertFilterKindToString(eDataType, instanceValue);
			case RamalPackage.WASH_KIND:
				return convertWashKindToString(eDataType, instanceValue);
			case RamalPackage.STAGE:
				return convertStageToString(eDataType, instanceValue);
			case RamalPackage.SCENARIO_KIND:
				return convertScenarioKindToString(eDataType, instanceValue);
			case RamalPackage.CHANGE_KIND:
				return convertChangeKindToString(eDataType, instanceValue);
			case RamalPackage.PRICE_KIND:
				return convertPriceKindToString(eDataType, instanceValue);
			case RamalPackage.VARIABLE:
				return convertVariableToString(eDataType, instanceValue);
			case RamalPackage.RELATION:
				return convertRelationToString(eDataType, instanceValue);
			case RamalPackage.LINK_STATE:
				return convertLinkStateToString(eDataType, instanceValue);
			case RamalPackage.ANNEX_KIND:
				return convertAnnexKindToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Project createProject() {
		ProjectImpl project = new ProjectImpl();
		return project;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Setting createSetting() {
		SettingImpl setting = new SettingImpl();
		return setting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CriteriaProfile createCriteriaProfile() {
		CriteriaProfileImpl criteriaProfile = new CriteriaProfileImpl();
		return criteriaProfile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PipeType createPipeType() {
		PipeTypeImpl pipeType = new PipeTypeImpl();
		return pipeType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LossType createLossType() {
		LossTypeImpl lossType = new LossTypeImpl();
		return lossType;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Curve createCurve() {
		CurveImpl curve = new CurveImpl();
		return curve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Pattern createPattern() {
		PatternImpl pattern = new PatternImpl();
		return pattern;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point createPoint() {
		PointImpl point = new PointImpl();
		return point;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public WaterSystem createWaterSystem() {
		WaterSystemImpl waterSystem = new WaterSystemImpl();
		return waterSystem;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DesignScenario createDesignScenario() {
		DesignScenarioImpl designScenario = new DesignScenarioImpl();
		return designScenario;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ScenarioChange createScenarioChange() {
		ScenarioChangeImpl scenarioChange = new ScenarioChangeImpl();
		return scenarioChange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Acceptance createAcceptance() {
		AcceptanceImpl acceptance = new AcceptanceImpl();
		return acceptance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Junction createJunction() {
		JunctionImpl junction = new JunctionImpl();
		return junction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Hydrant createHydrant() {
		HydrantImpl hydrant = new HydrantImpl();
		return hydrant;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Demand createDemand() {
		DemandImpl demand = new DemandImpl();
		return demand;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Well createWell() {
		WellImpl well = new WellImpl();
		return well;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Reservoir createReservoir() {
		ReservoirImpl reservoir = new ReservoirImpl();
		return reservoir;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TappingPoint createTappingPoint() {
		TappingPointImpl tappingPoint = new TappingPointImpl();
		return tappingPoint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BreakPressureTank createBreakPressureTank() {
		BreakPressureTankImpl breakPressureTank = new BreakPressureTankImpl();
		return breakPressureTank;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Intake createIntake() {
		IntakeImpl intake = new IntakeImpl();
		return intake;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TreatmentPlant createTreatmentPlant() {
		TreatmentPlantImpl treatmentPlant = new TreatmentPlantImpl();
		return treatmentPlant;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Pipe createPipe() {
		PipeImpl pipe = new PipeImpl();
		return pipe;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Fitting createFitting() {
		FittingImpl fitting = new FittingImpl();
		return fitting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Station createStation() {
		StationImpl station = new StationImpl();
		return station;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Pump createPump() {
		PumpImpl pump = new PumpImpl();
		return pump;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Valve createValve() {
		ValveImpl valve = new ValveImpl();
		return valve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public House createHouse() {
		HouseImpl house = new HouseImpl();
		return house;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Terrain createTerrain() {
		TerrainImpl terrain = new TerrainImpl();
		return terrain;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Backdrop createBackdrop() {
		BackdropImpl backdrop = new BackdropImpl();
		return backdrop;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Article createArticle() {
		ArticleImpl article = new ArticleImpl();
		return article;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Piece createPiece() {
		PieceImpl piece = new PieceImpl();
		return piece;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PriceTable createPriceTable() {
		PriceTableImpl priceTable = new PriceTableImpl();
		return priceTable;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quote createQuote() {
		QuoteImpl quote = new QuoteImpl();
		return quote;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public BudgetLine createBudgetLine() {
		BudgetLineImpl budgetLine = new BudgetLineImpl();
		return budgetLine;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ReportPart createReportPart() {
		ReportPartImpl reportPart = new ReportPartImpl();
		return reportPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ReportImage createReportImage() {
		ReportImageImpl reportImage = new ReportImageImpl();
		return reportImage;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PumpModel createPumpModel() {
		PumpModelImpl pumpModel = new PumpModelImpl();
		return pumpModel;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PumpPoint createPumpPoint() {
		PumpPointImpl pumpPoint = new PumpPointImpl();
		return pumpPoint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Rule createRule() {
		RuleImpl rule = new RuleImpl();
		return rule;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Condition createCondition() {
		ConditionImpl condition = new ConditionImpl();
		return condition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Action createAction() {
		ActionImpl action = new ActionImpl();
		return action;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Assembly createAssembly() {
		AssemblyImpl assembly = new AssemblyImpl();
		return assembly;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AssemblyPart createAssemblyPart() {
		AssemblyPartImpl assemblyPart = new AssemblyPartImpl();
		return assemblyPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Composition createComposition() {
		CompositionImpl composition = new CompositionImpl();
		return composition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CompositionInput createCompositionInput() {
		CompositionInputImpl compositionInput = new CompositionInputImpl();
		return compositionInput;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Bid createBid() {
		BidImpl bid = new BidImpl();
		return bid;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Annex createAnnex() {
		AnnexImpl annex = new AnnexImpl();
		return annex;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StreetMap createStreetMap() {
		StreetMapImpl streetMap = new StreetMapImpl();
		return streetMap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LinkStatus createLinkStatusFromString(EDataType eDataType, String initialValue) {
		LinkStatus result = LinkStatus.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLinkStatusToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ValveKind createValveKindFromString(EDataType eDataType, String initialValue) {
		ValveKind result = ValveKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertValveKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Paving createPavingFromString(EDataType eDataType, String initialValue) {
		Paving result = Paving.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertPavingToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public IntakeKind createIntakeKindFromString(EDataType eDataType, String initialValue) {
		IntakeKind result = IntakeKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertIntakeKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public WellRock createWellRockFromString(EDataType eDataType, String initialValue) {
		WellRock result = WellRock.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertWellRockToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FilterKind createFilterKindFromString(EDataType eDataType, String initialValue) {
		FilterKind result = FilterKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertFilterKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public WashKind createWashKindFromString(EDataType eDataType, String initialValue) {
		WashKind result = WashKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertWashKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Stage createStageFromString(EDataType eDataType, String initialValue) {
		Stage result = Stage.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStageToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ScenarioKind createScenarioKindFromString(EDataType eDataType, String initialValue) {
		ScenarioKind result = ScenarioKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertScenarioKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ChangeKind createChangeKindFromString(EDataType eDataType, String initialValue) {
		ChangeKind result = ChangeKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertChangeKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PriceKind createPriceKindFromString(EDataType eDataType, String initialValue) {
		PriceKind result = PriceKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertPriceKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Variable createVariableFromString(EDataType eDataType, String initialValue) {
		Variable result = Variable.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertVariableToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Relation createRelationFromString(EDataType eDataType, String initialValue) {
		Relation result = Relation.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertRelationToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LinkState createLinkStateFromString(EDataType eDataType, String initialValue) {
		LinkState result = LinkState.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLinkStateToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public AnnexKind createAnnexKindFromString(EDataType eDataType, String initialValue) {
		AnnexKind result = AnnexKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertAnnexKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RamalPackage getRamalPackage() {
		return (RamalPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static RamalPackage getPackage() {
		return RamalPackage.eINSTANCE;
	}

} //RamalFactoryImpl
