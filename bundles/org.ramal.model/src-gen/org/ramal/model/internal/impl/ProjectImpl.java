/**
 */
package org.ramal.model.internal.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.ramal.model.Annex;
import org.ramal.model.Article;
import org.ramal.model.Assembly;
import org.ramal.model.Backdrop;
import org.ramal.model.Composition;
import org.ramal.model.CriteriaProfile;
import org.ramal.model.Curve;
import org.ramal.model.LossType;
import org.ramal.model.Pattern;
import org.ramal.model.PipeType;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.PumpModel;
import org.ramal.model.Quote;
import org.ramal.model.RamalPackage;
import org.ramal.model.ReportPart;
import org.ramal.model.Setting;
import org.ramal.model.StreetMap;
import org.ramal.model.Terrain;
import org.ramal.model.WaterSystem;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Project</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getFormat <em>Format</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getTitle <em>Title</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getClient <em>Client</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getLocality <em>Locality</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getMunicipality <em>Municipality</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getOffice <em>Office</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getEngineer <em>Engineer</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getCrea <em>Crea</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getArt <em>Art</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getDate <em>Date</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getCrs <em>Crs</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getMotorsCv <em>Motors Cv</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getCriteria <em>Criteria</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getPipeTypes <em>Pipe Types</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getLossTypes <em>Loss Types</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getCurves <em>Curves</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getPatterns <em>Patterns</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getSystems <em>Systems</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getTerrains <em>Terrains</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getBackdrops <em>Backdrops</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getArticles <em>Articles</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getPriceTables <em>Price Tables</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getQuotes <em>Quotes</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getSignature <em>Signature</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getLogo <em>Logo</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getReportParts <em>Report Parts</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getPumpModels <em>Pump Models</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getAssemblies <em>Assemblies</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getCompositions <em>Compositions</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getState <em>State</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getRevision <em>Revision</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getAccess <em>Access</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getPresentSupply <em>Present Supply</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getPopulationOrigin <em>Population Origin</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getWellTest <em>Well Test</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getChoiceReason <em>Choice Reason</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getAnnexes <em>Annexes</em>}</li>
 *   <li>{@link org.ramal.model.internal.impl.ProjectImpl#getStreetMaps <em>Street Maps</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ProjectImpl extends MinimalEObjectImpl.Container implements Project {
	/**
	 * The default value of the '{@link #getFormat() <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormat()
	 * @generated
	 * @ordered
	 */
	protected static final int FORMAT_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFormat() <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormat()
	 * @generated
	 * @ordered
	 */
	protected int format = FORMAT_EDEFAULT;

	/**
	 * The default value of the '{@link #getTitle() <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTitle()
	 * @generated
	 * @ordered
	 */
	protected static final String TITLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTitle() <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTitle()
	 * @generated
	 * @ordered
	 */
	protected String title = TITLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getClient() <em>Client</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClient()
	 * @generated
	 * @ordered
	 */
	protected static final String CLIENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getClient() <em>Client</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClient()
	 * @generated
	 * @ordered
	 */
	protected String client = CLIENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getLocality() <em>Locality</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLocality()
	 * @generated
	 * @ordered
	 */
	protected static final String LOCALITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLocality() <em>Locality</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLocality()
	 * @generated
	 * @ordered
	 */
	protected String locality = LOCALITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getMunicipality() <em>Municipality</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMunicipality()
	 * @generated
	 * @ordered
	 */
	protected static final String MUNICIPALITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMunicipality() <em>Municipality</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMunicipality()
	 * @generated
	 * @ordered
	 */
	protected String municipality = MUNICIPALITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getOffice() <em>Office</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffice()
	 * @generated
	 * @ordered
	 */
	protected static final String OFFICE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOffice() <em>Office</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffice()
	 * @generated
	 * @ordered
	 */
	protected String office = OFFICE_EDEFAULT;

	/**
	 * The default value of the '{@link #getEngineer() <em>Engineer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEngineer()
	 * @generated
	 * @ordered
	 */
	protected static final String ENGINEER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEngineer() <em>Engineer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEngineer()
	 * @generated
	 * @ordered
	 */
	protected String engineer = ENGINEER_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrea() <em>Crea</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrea()
	 * @generated
	 * @ordered
	 */
	protected static final String CREA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrea() <em>Crea</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrea()
	 * @generated
	 * @ordered
	 */
	protected String crea = CREA_EDEFAULT;

	/**
	 * The default value of the '{@link #getArt() <em>Art</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getArt()
	 * @generated
	 * @ordered
	 */
	protected static final String ART_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getArt() <em>Art</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getArt()
	 * @generated
	 * @ordered
	 */
	protected String art = ART_EDEFAULT;

	/**
	 * The default value of the '{@link #getDate() <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDate()
	 * @generated
	 * @ordered
	 */
	protected static final String DATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDate() <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDate()
	 * @generated
	 * @ordered
	 */
	protected String date = DATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrs() <em>Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrs()
	 * @generated
	 * @ordered
	 */
	protected static final String CRS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrs() <em>Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrs()
	 * @generated
	 * @ordered
	 */
	protected String crs = CRS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getMotorsCv() <em>Motors Cv</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMotorsCv()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> motorsCv;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> parameters;

	/**
	 * The cached value of the '{@link #getCriteria() <em>Criteria</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCriteria()
	 * @generated
	 * @ordered
	 */
	protected EList<CriteriaProfile> criteria;

	/**
	 * The cached value of the '{@link #getPipeTypes() <em>Pipe Types</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipeTypes()
	 * @generated
	 * @ordered
	 */
	protected EList<PipeType> pipeTypes;

	/**
	 * The cached value of the '{@link #getLossTypes() <em>Loss Types</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLossTypes()
	 * @generated
	 * @ordered
	 */
	protected EList<LossType> lossTypes;

	/**
	 * The cached value of the '{@link #getCurves() <em>Curves</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurves()
	 * @generated
	 * @ordered
	 */
	protected EList<Curve> curves;

	/**
	 * The cached value of the '{@link #getPatterns() <em>Patterns</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPatterns()
	 * @generated
	 * @ordered
	 */
	protected EList<Pattern> patterns;

	/**
	 * The cached value of the '{@link #getSystems() <em>Systems</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSystems()
	 * @generated
	 * @ordered
	 */
	protected EList<WaterSystem> systems;

	/**
	 * The cached value of the '{@link #getTerrains() <em>Terrains</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTerrains()
	 * @generated
	 * @ordered
	 */
	protected EList<Terrain> terrains;

	/**
	 * The cached value of the '{@link #getBackdrops() <em>Backdrops</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBackdrops()
	 * @generated
	 * @ordered
	 */
	protected EList<Backdrop> backdrops;

	/**
	 * The cached value of the '{@link #getArticles() <em>Articles</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getArticles()
	 * @generated
	 * @ordered
	 */
	protected EList<Article> articles;

	/**
	 * The cached value of the '{@link #getPriceTables() <em>Price Tables</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPriceTables()
	 * @generated
	 * @ordered
	 */
	protected EList<PriceTable> priceTables;

	/**
	 * The cached value of the '{@link #getQuotes() <em>Quotes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQuotes()
	 * @generated
	 * @ordered
	 */
	protected EList<Quote> quotes;

	/**
	 * The default value of the '{@link #getSignature() <em>Signature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSignature()
	 * @generated
	 * @ordered
	 */
	protected static final String SIGNATURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSignature() <em>Signature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSignature()
	 * @generated
	 * @ordered
	 */
	protected String signature = SIGNATURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLogo() <em>Logo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLogo()
	 * @generated
	 * @ordered
	 */
	protected static final String LOGO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLogo() <em>Logo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLogo()
	 * @generated
	 * @ordered
	 */
	protected String logo = LOGO_EDEFAULT;

	/**
	 * The cached value of the '{@link #getReportParts() <em>Report Parts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReportParts()
	 * @generated
	 * @ordered
	 */
	protected EList<ReportPart> reportParts;

	/**
	 * The cached value of the '{@link #getPumpModels() <em>Pump Models</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPumpModels()
	 * @generated
	 * @ordered
	 */
	protected EList<PumpModel> pumpModels;

	/**
	 * The cached value of the '{@link #getAssemblies() <em>Assemblies</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAssemblies()
	 * @generated
	 * @ordered
	 */
	protected EList<Assembly> assemblies;

	/**
	 * The cached value of the '{@link #getCompositions() <em>Compositions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCompositions()
	 * @generated
	 * @ordered
	 */
	protected EList<Composition> compositions;

	/**
	 * The default value of the '{@link #getState() <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getState()
	 * @generated
	 * @ordered
	 */
	protected static final String STATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getState() <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getState()
	 * @generated
	 * @ordered
	 */
	protected String state = STATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getRevision() <em>Revision</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRevision()
	 * @generated
	 * @ordered
	 */
	protected static final String REVISION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRevision() <em>Revision</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRevision()
	 * @generated
	 * @ordered
	 */
	protected String revision = REVISION_EDEFAULT;

	/**
	 * The default value of the '{@link #getAccess() <em>Access</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAccess()
	 * @generated
	 * @ordered
	 */
	protected static final String ACCESS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAccess() <em>Access</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAccess()
	 * @generated
	 * @ordered
	 */
	protected String access = ACCESS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPresentSupply() <em>Present Supply</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPresentSupply()
	 * @generated
	 * @ordered
	 */
	protected static final String PRESENT_SUPPLY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPresentSupply() <em>Present Supply</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPresentSupply()
	 * @generated
	 * @ordered
	 */
	protected String presentSupply = PRESENT_SUPPLY_EDEFAULT;

	/**
	 * The default value of the '{@link #getPopulationOrigin() <em>Population Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPopulationOrigin()
	 * @generated
	 * @ordered
	 */
	protected static final String POPULATION_ORIGIN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPopulationOrigin() <em>Population Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPopulationOrigin()
	 * @generated
	 * @ordered
	 */
	protected String populationOrigin = POPULATION_ORIGIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getWellTest() <em>Well Test</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWellTest()
	 * @generated
	 * @ordered
	 */
	protected static final String WELL_TEST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWellTest() <em>Well Test</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWellTest()
	 * @generated
	 * @ordered
	 */
	protected String wellTest = WELL_TEST_EDEFAULT;

	/**
	 * The default value of the '{@link #getChoiceReason() <em>Choice Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChoiceReason()
	 * @generated
	 * @ordered
	 */
	protected static final String CHOICE_REASON_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getChoiceReason() <em>Choice Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChoiceReason()
	 * @generated
	 * @ordered
	 */
	protected String choiceReason = CHOICE_REASON_EDEFAULT;

	/**
	 * The cached value of the '{@link #getAnnexes() <em>Annexes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAnnexes()
	 * @generated
	 * @ordered
	 */
	protected EList<Annex> annexes;

	/**
	 * The cached value of the '{@link #getStreetMaps() <em>Street Maps</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStreetMaps()
	 * @generated
	 * @ordered
	 */
	protected EList<StreetMap> streetMaps;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProjectImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RamalPackage.Literals.PROJECT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFormat() {
		return format;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormat(int newFormat) {
		int oldFormat = format;
		format = newFormat;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__FORMAT, oldFormat, format));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTitle() {
		return title;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTitle(String newTitle) {
		String oldTitle = title;
		title = newTitle;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__TITLE, oldTitle, title));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getClient() {
		return client;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setClient(String newClient) {
		String oldClient = client;
		client = newClient;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__CLIENT, oldClient, client));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLocality() {
		return locality;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLocality(String newLocality) {
		String oldLocality = locality;
		locality = newLocality;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__LOCALITY, oldLocality, locality));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMunicipality() {
		return municipality;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMunicipality(String newMunicipality) {
		String oldMunicipality = municipality;
		municipality = newMunicipality;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__MUNICIPALITY, oldMunicipality, municipality));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getOffice() {
		return office;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOffice(String newOffice) {
		String oldOffice = office;
		office = newOffice;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__OFFICE, oldOffice, office));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getEngineer() {
		return engineer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEngineer(String newEngineer) {
		String oldEngineer = engineer;
		engineer = newEngineer;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__ENGINEER, oldEngineer, engineer));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCrea() {
		return crea;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrea(String newCrea) {
		String oldCrea = crea;
		crea = newCrea;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__CREA, oldCrea, crea));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getArt() {
		return art;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setArt(String newArt) {
		String oldArt = art;
		art = newArt;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__ART, oldArt, art));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDate() {
		return date;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDate(String newDate) {
		String oldDate = date;
		date = newDate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__DATE, oldDate, date));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCrs() {
		return crs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrs(String newCrs) {
		String oldCrs = crs;
		crs = newCrs;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__CRS, oldCrs, crs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getMotorsCv() {
		if (motorsCv == null) {
			motorsCv = new EDataTypeEList<Double>(Double.class, this, RamalPackage.PROJECT__MOTORS_CV);
		}
		return motorsCv;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getParameters() {
		if (parameters == null) {
			parameters = new EObjectContainmentEList<Setting>(Setting.class, this, RamalPackage.PROJECT__PARAMETERS);
		}
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<CriteriaProfile> getCriteria() {
		if (criteria == null) {
			criteria = new EObjectContainmentEList<CriteriaProfile>(CriteriaProfile.class, this, RamalPackage.PROJECT__CRITERIA);
		}
		return criteria;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PipeType> getPipeTypes() {
		if (pipeTypes == null) {
			pipeTypes = new EObjectContainmentEList<PipeType>(PipeType.class, this, RamalPackage.PROJECT__PIPE_TYPES);
		}
		return pipeTypes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<LossType> getLossTypes() {
		if (lossTypes == null) {
			lossTypes = new EObjectContainmentEList<LossType>(LossType.class, this, RamalPackage.PROJECT__LOSS_TYPES);
		}
		return lossTypes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Curve> getCurves() {
		if (curves == null) {
			curves = new EObjectContainmentEList<Curve>(Curve.class, this, RamalPackage.PROJECT__CURVES);
		}
		return curves;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Pattern> getPatterns() {
		if (patterns == null) {
			patterns = new EObjectContainmentEList<Pattern>(Pattern.class, this, RamalPackage.PROJECT__PATTERNS);
		}
		return patterns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<WaterSystem> getSystems() {
		if (systems == null) {
			systems = new EObjectContainmentEList<WaterSystem>(WaterSystem.class, this, RamalPackage.PROJECT__SYSTEMS);
		}
		return systems;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Terrain> getTerrains() {
		if (terrains == null) {
			terrains = new EObjectContainmentEList<Terrain>(Terrain.class, this, RamalPackage.PROJECT__TERRAINS);
		}
		return terrains;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Backdrop> getBackdrops() {
		if (backdrops == null) {
			backdrops = new EObjectContainmentEList<Backdrop>(Backdrop.class, this, RamalPackage.PROJECT__BACKDROPS);
		}
		return backdrops;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Article> getArticles() {
		if (articles == null) {
			articles = new EObjectContainmentEList<Article>(Article.class, this, RamalPackage.PROJECT__ARTICLES);
		}
		return articles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PriceTable> getPriceTables() {
		if (priceTables == null) {
			priceTables = new EObjectContainmentEList<PriceTable>(PriceTable.class, this, RamalPackage.PROJECT__PRICE_TABLES);
		}
		return priceTables;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Quote> getQuotes() {
		if (quotes == null) {
			quotes = new EObjectContainmentEList<Quote>(Quote.class, this, RamalPackage.PROJECT__QUOTES);
		}
		return quotes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSignature() {
		return signature;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSignature(String newSignature) {
		String oldSignature = signature;
		signature = newSignature;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__SIGNATURE, oldSignature, signature));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLogo() {
		return logo;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLogo(String newLogo) {
		String oldLogo = logo;
		logo = newLogo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__LOGO, oldLogo, logo));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ReportPart> getReportParts() {
		if (reportParts == null) {
			reportParts = new EObjectContainmentEList<ReportPart>(ReportPart.class, this, RamalPackage.PROJECT__REPORT_PARTS);
		}
		return reportParts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PumpModel> getPumpModels() {
		if (pumpModels == null) {
			pumpModels = new EObjectContainmentEList<PumpModel>(PumpModel.class, this, RamalPackage.PROJECT__PUMP_MODELS);
		}
		return pumpModels;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Assembly> getAssemblies() {
		if (assemblies == null) {
			assemblies = new EObjectContainmentEList<Assembly>(Assembly.class, this, RamalPackage.PROJECT__ASSEMBLIES);
		}
		return assemblies;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Composition> getCompositions() {
		if (compositions == null) {
			compositions = new EObjectContainmentEList<Composition>(Composition.class, this, RamalPackage.PROJECT__COMPOSITIONS);
		}
		return compositions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getState() {
		return state;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setState(String newState) {
		String oldState = state;
		state = newState;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__STATE, oldState, state));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRevision() {
		return revision;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRevision(String newRevision) {
		String oldRevision = revision;
		revision = newRevision;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__REVISION, oldRevision, revision));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAccess() {
		return access;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAccess(String newAccess) {
		String oldAccess = access;
		access = newAccess;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__ACCESS, oldAccess, access));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPresentSupply() {
		return presentSupply;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPresentSupply(String newPresentSupply) {
		String oldPresentSupply = presentSupply;
		presentSupply = newPresentSupply;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__PRESENT_SUPPLY, oldPresentSupply, presentSupply));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPopulationOrigin() {
		return populationOrigin;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPopulationOrigin(String newPopulationOrigin) {
		String oldPopulationOrigin = populationOrigin;
		populationOrigin = newPopulationOrigin;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__POPULATION_ORIGIN, oldPopulationOrigin, populationOrigin));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWellTest() {
		return wellTest;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWellTest(String newWellTest) {
		String oldWellTest = wellTest;
		wellTest = newWellTest;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__WELL_TEST, oldWellTest, wellTest));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getChoiceReason() {
		return choiceReason;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChoiceReason(String newChoiceReason) {
		String oldChoiceReason = choiceReason;
		choiceReason = newChoiceReason;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RamalPackage.PROJECT__CHOICE_REASON, oldChoiceReason, choiceReason));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Annex> getAnnexes() {
		if (annexes == null) {
			annexes = new EObjectContainmentEList<Annex>(Annex.class, this, RamalPackage.PROJECT__ANNEXES);
		}
		return annexes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<StreetMap> getStreetMaps() {
		if (streetMaps == null) {
			streetMaps = new EObjectContainmentEList<StreetMap>(StreetMap.class, this, RamalPackage.PROJECT__STREET_MAPS);
		}
		return streetMaps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RamalPackage.PROJECT__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__CRITERIA:
				return ((InternalEList<?>)getCriteria()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__PIPE_TYPES:
				return ((InternalEList<?>)getPipeTypes()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__LOSS_TYPES:
				return ((InternalEList<?>)getLossTypes()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__CURVES:
				return ((InternalEList<?>)getCurves()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__PATTERNS:
				return ((InternalEList<?>)getPatterns()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__SYSTEMS:
				return ((InternalEList<?>)getSystems()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__TERRAINS:
				return ((InternalEList<?>)getTerrains()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__BACKDROPS:
				return ((InternalEList<?>)getBackdrops()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__ARTICLES:
				return ((InternalEList<?>)getArticles()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__PRICE_TABLES:
				return ((InternalEList<?>)getPriceTables()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__QUOTES:
				return ((InternalEList<?>)getQuotes()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__REPORT_PARTS:
				return ((InternalEList<?>)getReportParts()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__PUMP_MODELS:
				return ((InternalEList<?>)getPumpModels()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__ASSEMBLIES:
				return ((InternalEList<?>)getAssemblies()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__COMPOSITIONS:
				return ((InternalEList<?>)getCompositions()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__ANNEXES:
				return ((InternalEList<?>)getAnnexes()).basicRemove(otherEnd, msgs);
			case RamalPackage.PROJECT__STREET_MAPS:
				return ((InternalEList<?>)getStreetMaps()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RamalPackage.PROJECT__FORMAT:
				return getFormat();
			case RamalPackage.PROJECT__TITLE:
				return getTitle();
			case RamalPackage.PROJECT__CLIENT:
				return getClient();
			case RamalPackage.PROJECT__LOCALITY:
				return getLocality();
			case RamalPackage.PROJECT__MUNICIPALITY:
				return getMunicipality();
			case RamalPackage.PROJECT__OFFICE:
				return getOffice();
			case RamalPackage.PROJECT__ENGINEER:
				return getEngineer();
			case RamalPackage.PROJECT__CREA:
				return getCrea();
			case RamalPackage.PROJECT__ART:
				return getArt();
			case RamalPackage.PROJECT__DATE:
				return getDate();
			case RamalPackage.PROJECT__CRS:
				return getCrs();
			case RamalPackage.PROJECT__MOTORS_CV:
				return getMotorsCv();
			case RamalPackage.PROJECT__PARAMETERS:
				return getParameters();
			case RamalPackage.PROJECT__CRITERIA:
				return getCriteria();
			case RamalPackage.PROJECT__PIPE_TYPES:
				return getPipeTypes();
			case RamalPackage.PROJECT__LOSS_TYPES:
				return getLossTypes();
			case RamalPackage.PROJECT__CURVES:
				return getCurves();
			case RamalPackage.PROJECT__PATTERNS:
				return getPatterns();
			case RamalPackage.PROJECT__SYSTEMS:
				return getSystems();
			case RamalPackage.PROJECT__TERRAINS:
				return getTerrains();
			case RamalPackage.PROJECT__BACKDROPS:
				return getBackdrops();
			case RamalPackage.PROJECT__ARTICLES:
				return getArticles();
			case RamalPackage.PROJECT__PRICE_TABLES:
				return getPriceTables();
			case RamalPackage.PROJECT__QUOTES:
				return getQuotes();
			case RamalPackage.PROJECT__SIGNATURE:
				return getSignature();
			case RamalPackage.PROJECT__LOGO:
				return getLogo();
			case RamalPackage.PROJECT__REPORT_PARTS:
				return getReportParts();
			case RamalPackage.PROJECT__PUMP_MODELS:
				return getPumpModels();
			case RamalPackage.PROJECT__ASSEMBLIES:
				return getAssemblies();
			case RamalPackage.PROJECT__COMPOSITIONS:
				return getCompositions();
			case RamalPackage.PROJECT__STATE:
				return getState();
			case RamalPackage.PROJECT__REVISION:
				return getRevision();
			case RamalPackage.PROJECT__ACCESS:
				return getAccess();
			case RamalPackage.PROJECT__PRESENT_SUPPLY:
				return getPresentSupply();
			case RamalPackage.PROJECT__POPULATION_ORIGIN:
				return getPopulationOrigin();
			case RamalPackage.PROJECT__WELL_TEST:
				return getWellTest();
			case RamalPackage.PROJECT__CHOICE_REASON:
				return getChoiceReason();
			case RamalPackage.PROJECT__ANNEXES:
				return getAnnexes();
			case RamalPackage.PROJECT__STREET_MAPS:
				return getStreetMaps();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RamalPackage.PROJECT__FORMAT:
				setFormat((Integer)newValue);
				return;
			case RamalPackage.PROJECT__TITLE:
				setTitle((String)newValue);
				return;
			case RamalPackage.PROJECT__CLIENT:
				setClient((String)newValue);
				return;
			case RamalPackage.PROJECT__LOCALITY:
				setLocality((String)newValue);
				return;
			case RamalPackage.PROJECT__MUNICIPALITY:
				setMunicipality((String)newValue);
				return;
			case RamalPackage.PROJECT__OFFICE:
				setOffice((String)newValue);
				return;
			case RamalPackage.PROJECT__ENGINEER:
				setEngineer((String)newValue);
				return;
			case RamalPackage.PROJECT__CREA:
				setCrea((String)newValue);
				return;
			case RamalPackage.PROJECT__ART:
				setArt((String)newValue);
				return;
			case RamalPackage.PROJECT__DATE:
				setDate((String)newValue);
				return;
			case RamalPackage.PROJECT__CRS:
				setCrs((String)newValue);
				return;
			case RamalPackage.PROJECT__MOTORS_CV:
				getMotorsCv().clear();
				getMotorsCv().addAll((Collection<? extends Double>)newValue);
				return;
			case RamalPackage.PROJECT__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends Setting>)newValue);
				return;
			case RamalPackage.PROJECT__CRITERIA:
				getCriteria().clear();
				getCriteria().addAll((Collection<? extends CriteriaProfile>)newValue);
				return;
			case RamalPackage.PROJECT__PIPE_TYPES:
				getPipeTypes().clear();
				getPipeTypes().addAll((Collection<? extends PipeType>)newValue);
				return;
			case RamalPackage.PROJECT__LOSS_TYPES:
				getLossTypes().clear();
				getLossTypes().addAll((Collection<? extends LossType>)newValue);
				return;
			case RamalPackage.PROJECT__CURVES:
				getCurves().clear();
				getCurves().addAll((Collection<? extends Curve>)newValue);
				return;
			case RamalPackage.PROJECT__PATTERNS:
				getPatterns().clear();
				getPatterns().addAll((Collection<? extends Pattern>)newValue);
				return;
			case RamalPackage.PROJECT__SYSTEMS:
				getSystems().clear();
				getSystems().addAll((Collection<? extends WaterSystem>)newValue);
				return;
			case RamalPackage.PROJECT__TERRAINS:
				getTerrains().clear();
				getTerrains().addAll((Collection<? extends Terrain>)newValue);
				return;
			case RamalPackage.PROJECT__BACKDROPS:
				getBackdrops().clear();
				getBackdrops().addAll((Collection<? extends Backdrop>)newValue);
				return;
			case RamalPackage.PROJECT__ARTICLES:
				getArticles().clear();
				getArticles().addAll((Collection<? extends Article>)newValue);
				return;
			case RamalPackage.PROJECT__PRICE_TABLES:
				getPriceTables().clear();
				getPriceTables().addAll((Collection<? extends PriceTable>)newValue);
				return;
			case RamalPackage.PROJECT__QUOTES:
				getQuotes().clear();
				getQuotes().addAll((Collection<? extends Quote>)newValue);
				return;
			case RamalPackage.PROJECT__SIGNATURE:
				setSignature((String)newValue);
				return;
			case RamalPackage.PROJECT__LOGO:
				setLogo((String)newValue);
				return;
			case RamalPackage.PROJECT__REPORT_PARTS:
				getReportParts().clear();
				getReportParts().addAll((Collection<? extends ReportPart>)newValue);
				return;
			case RamalPackage.PROJECT__PUMP_MODELS:
				getPumpModels().clear();
				getPumpModels().addAll((Collection<? extends PumpModel>)newValue);
				return;
			case RamalPackage.PROJECT__ASSEMBLIES:
				getAssemblies().clear();
				getAssemblies().addAll((Collection<? extends Assembly>)newValue);
				return;
			case RamalPackage.PROJECT__COMPOSITIONS:
				getCompositions().clear();
				getCompositions().addAll((Collection<? extends Composition>)newValue);
				return;
			case RamalPackage.PROJECT__STATE:
				setState((String)newValue);
				return;
			case RamalPackage.PROJECT__REVISION:
				setRevision((String)newValue);
				return;
			case RamalPackage.PROJECT__ACCESS:
				setAccess((String)newValue);
				return;
			case RamalPackage.PROJECT__PRESENT_SUPPLY:
				setPresentSupply((String)newValue);
				return;
			case RamalPackage.PROJECT__POPULATION_ORIGIN:
				setPopulationOrigin((String)newValue);
				return;
			case RamalPackage.PROJECT__WELL_TEST:
				setWellTest((String)newValue);
				return;
			case RamalPackage.PROJECT__CHOICE_REASON:
				setChoiceReason((String)newValue);
				return;
			case RamalPackage.PROJECT__ANNEXES:
				getAnnexes().clear();
				getAnnexes().addAll((Collection<? extends Annex>)newValue);
				return;
			case RamalPackage.PROJECT__STREET_MAPS:
				getStreetMaps().clear();
				getStreetMaps().addAll((Collection<? extends StreetMap>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case RamalPackage.PROJECT__FORMAT:
				setFormat(FORMAT_EDEFAULT);
				return;
			case RamalPackage.PROJECT__TITLE:
				setTitle(TITLE_EDEFAULT);
				return;
			case RamalPackage.PROJECT__CLIENT:
				setClient(CLIENT_EDEFAULT);
				return;
			case RamalPackage.PROJECT__LOCALITY:
				setLocality(LOCALITY_EDEFAULT);
				return;
			case RamalPackage.PROJECT__MUNICIPALITY:
				setMunicipality(MUNICIPALITY_EDEFAULT);
				return;
			case RamalPackage.PROJECT__OFFICE:
				setOffice(OFFICE_EDEFAULT);
				return;
			case RamalPackage.PROJECT__ENGINEER:
				setEngineer(ENGINEER_EDEFAULT);
				return;
			case RamalPackage.PROJECT__CREA:
				setCrea(CREA_EDEFAULT);
				return;
			case RamalPackage.PROJECT__ART:
				setArt(ART_EDEFAULT);
				return;
			case RamalPackage.PROJECT__DATE:
				setDate(DATE_EDEFAULT);
				return;
			case RamalPackage.PROJECT__CRS:
				setCrs(CRS_EDEFAULT);
				return;
			case RamalPackage.PROJECT__MOTORS_CV:
				getMotorsCv().clear();
				return;
			case RamalPackage.PROJECT__PARAMETERS:
				getParameters().clear();
				return;
			case RamalPackage.PROJECT__CRITERIA:
				getCriteria().clear();
				return;
			case RamalPackage.PROJECT__PIPE_TYPES:
				getPipeTypes().clear();
				return;
			case RamalPackage.PROJECT__LOSS_TYPES:
				getLossTypes().clear();
				return;
			case RamalPackage.PROJECT__CURVES:
				getCurves().clear();
				return;
			case RamalPackage.PROJECT__PATTERNS:
				getPatterns().clear();
				return;
			case RamalPackage.PROJECT__SYSTEMS:
				getSystems().clear();
				return;
			case RamalPackage.PROJECT__TERRAINS:
				getTerrains().clear();
				return;
			case RamalPackage.PROJECT__BACKDROPS:
				getBackdrops().clear();
				return;
			case RamalPackage.PROJECT__ARTICLES:
				getArticles().clear();
				return;
			case RamalPackage.PROJECT__PRICE_TABLES:
				getPriceTables().clear();
				return;
			case RamalPackage.PROJECT__QUOTES:
				getQuotes().clear();
				return;
			case RamalPackage.PROJECT__SIGNATURE:
				setSignature(SIGNATURE_EDEFAULT);
				return;
			case RamalPackage.PROJECT__LOGO:
				setLogo(LOGO_EDEFAULT);
				return;
			case RamalPackage.PROJECT__REPORT_PARTS:
				getReportParts().clear();
				return;
			case RamalPackage.PROJECT__PUMP_MODELS:
				getPumpModels().clear();
				return;
			case RamalPackage.PROJECT__ASSEMBLIES:
				getAssemblies().clear();
				return;
			case RamalPackage.PROJECT__COMPOSITIONS:
				getCompositions().clear();
				return;
			case RamalPackage.PROJECT__STATE:
				setState(STATE_EDEFAULT);
				return;
			case RamalPackage.PROJECT__REVISION:
				setRevision(REVISION_EDEFAULT);
				return;
			case RamalPackage.PROJECT__ACCESS:
				setAccess(ACCESS_EDEFAULT);
				return;
			case RamalPackage.PROJECT__PRESENT_SUPPLY:
				setPresentSupply(PRESENT_SUPPLY_EDEFAULT);
				return;
			case RamalPackage.PROJECT__POPULATION_ORIGIN:
				setPopulationOrigin(POPULATION_ORIGIN_EDEFAULT);
				return;
			case RamalPackage.PROJECT__WELL_TEST:
				setWellTest(WELL_TEST_EDEFAULT);
				return;
			case RamalPackage.PROJECT__CHOICE_REASON:
				setChoiceReason(CHOICE_REASON_EDEFAULT);
				return;
			case RamalPackage.PROJECT__ANNEXES:
				getAnnexes().clear();
				return;
			case RamalPackage.PROJECT__STREET_MAPS:
				getStreetMaps().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case RamalPackage.PROJECT__FORMAT:
				return format != FORMAT_EDEFAULT;
			case RamalPackage.PROJECT__TITLE:
				return TITLE_EDEFAULT == null ? title != null : !TITLE_EDEFAULT.equals(title);
			case RamalPackage.PROJECT__CLIENT:
				return CLIENT_EDEFAULT == null ? client != null : !CLIENT_EDEFAULT.equals(client);
			case RamalPackage.PROJECT__LOCALITY:
				return LOCALITY_EDEFAULT == null ? locality != null : !LOCALITY_EDEFAULT.equals(locality);
			case RamalPackage.PROJECT__MUNICIPALITY:
				return MUNICIPALITY_EDEFAULT == null ? municipality != null : !MUNICIPALITY_EDEFAULT.equals(municipality);
			case RamalPackage.PROJECT__OFFICE:
				return OFFICE_EDEFAULT == null ? office != null : !OFFICE_EDEFAULT.equals(office);
			case RamalPackage.PROJECT__ENGINEER:
				return ENGINEER_EDEFAULT == null ? engineer != null : !ENGINEER_EDEFAULT.equals(engineer);
			case RamalPackage.PROJECT__CREA:
				return CREA_EDEFAULT == null ? crea != null : !CREA_EDEFAULT.equals(crea);
			case RamalPackage.PROJECT__ART:
				return ART_EDEFAULT == null ? art != null : !ART_EDEFAULT.equals(art);
			case RamalPackage.PROJECT__DATE:
				return DATE_EDEFAULT == null ? date != null : !DATE_EDEFAULT.equals(date);
			case RamalPackage.PROJECT__CRS:
				return CRS_EDEFAULT == null ? crs != null : !CRS_EDEFAULT.equals(crs);
			case RamalPackage.PROJECT__MOTORS_CV:
				return motorsCv != null && !motorsCv.isEmpty();
			case RamalPackage.PROJECT__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
			case RamalPackage.PROJECT__CRITERIA:
				return criteria != null && !criteria.isEmpty();
			case RamalPackage.PROJECT__PIPE_TYPES:
				return pipeTypes != null && !pipeTypes.isEmpty();
			case RamalPackage.PROJECT__LOSS_TYPES:
				return lossTypes != null && !lossTypes.isEmpty();
			case RamalPackage.PROJECT__CURVES:
				return curves != null && !curves.isEmpty();
			case RamalPackage.PROJECT__PATTERNS:
				return patterns != null && !patterns.isEmpty();
			case RamalPackage.PROJECT__SYSTEMS:
				return systems != null && !systems.isEmpty();
			case RamalPackage.PROJECT__TERRAINS:
				return terrains != null && !terrains.isEmpty();
			case RamalPackage.PROJECT__BACKDROPS:
				return backdrops != null && !backdrops.isEmpty();
			case RamalPackage.PROJECT__ARTICLES:
				return articles != null && !articles.isEmpty();
			case RamalPackage.PROJECT__PRICE_TABLES:
				return priceTables != null && !priceTables.isEmpty();
			case RamalPackage.PROJECT__QUOTES:
				return quotes != null && !quotes.isEmpty();
			case RamalPackage.PROJECT__SIGNATURE:
				return SIGNATURE_EDEFAULT == null ? signature != null : !SIGNATURE_EDEFAULT.equals(signature);
			case RamalPackage.PROJECT__LOGO:
				return LOGO_EDEFAULT == null ? logo != null : !LOGO_EDEFAULT.equals(logo);
			case RamalPackage.PROJECT__REPORT_PARTS:
				return reportParts != null && !reportParts.isEmpty();
			case RamalPackage.PROJECT__PUMP_MODELS:
				return pumpModels != null && !pumpModels.isEmpty();
			case RamalPackage.PROJECT__ASSEMBLIES:
				return assemblies != null && !assemblies.isEmpty();
			case RamalPackage.PROJECT__COMPOSITIONS:
				return compositions != null && !compositions.isEmpty();
			case RamalPackage.PROJECT__STATE:
				return STATE_EDEFAULT == null ? state != null : !STATE_EDEFAULT.equals(state);
			case RamalPackage.PROJECT__REVISION:
				return REVISION_EDEFAULT == null ? revision != null : !REVISION_EDEFAULT.equals(revision);
			case RamalPackage.PROJECT__ACCESS:
				return ACCESS_EDEFAULT == null ? access != null : !ACCESS_EDEFAULT.equals(access);
			case RamalPackage.PROJECT__PRESENT_SUPPLY:
				return PRESENT_SUPPLY_EDEFAULT == null ? presentSupply != null : !PRESENT_SUPPLY_EDEFAULT.equals(presentSupply);
			case RamalPackage.PROJECT__POPULATION_ORIGIN:
				return POPULATION_ORIGIN_EDEFAULT == null ? populationOrigin != null : !POPULATION_ORIGIN_EDEFAULT.equals(populationOrigin);
			case RamalPackage.PROJECT__WELL_TEST:
				return WELL_TEST_EDEFAULT == null ? wellTest != null : !WELL_TEST_EDEFAULT.equals(wellTest);
			case RamalPackage.PROJECT__CHOICE_REASON:
				return CHOICE_REASON_EDEFAULT == null ? choiceReason != null : !CHOICE_REASON_EDEFAULT.equals(choiceReason);
			case RamalPackage.PROJECT__ANNEXES:
				return annexes != null && !annexes.isEmpty();
			case RamalPackage.PROJECT__STREET_MAPS:
				return streetMaps != null && !streetMaps.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (format: ");
		result.append(format);
		result.append(", title: ");
		result.append(title);
		result.append(", client: ");
		result.append(client);
		result.append(", locality: ");
		result.append(locality);
		result.append(", municipality: ");
		result.append(municipality);
		result.append(", office: ");
		result.append(office);
		result.append(", engineer: ");
		result.append(engineer);
		result.append(", crea: ");
		result.append(crea);
		result.append(", art: ");
		result.append(art);
		result.append(", date: ");
		result.append(date);
		result.append(", crs: ");
		result.append(crs);
		result.append(", motorsCv: ");
		result.append(motorsCv);
		result.append(", signature: ");
		result.append(signature);
		result.append(", logo: ");
		result.append(logo);
		result.append(", state: ");
		result.append(state);
		result.append(", revision: ");
		result.append(revision);
		result.append(", access: ");
		result.append(access);
		result.append(", presentSupply: ");
		result.append(presentSupply);
		result.append(", populationOrigin: ");
		result.append(populationOrigin);
		result.append(", wellTest: ");
		result.append(wellTest);
		result.append(", choiceReason: ");
		result.append(choiceReason);
		result.append(')');
		return result.toString();
	}

} //ProjectImpl
