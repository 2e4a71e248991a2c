/**
 */
package org.ramal.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Project</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The root of a file: one or more systems on one plan, with its own copy of the criteria and catalogues. Numbers are SI unless a feature says otherwise, and null means not typed.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.ramal.model.Project#getFormat <em>Format</em>}</li>
 *   <li>{@link org.ramal.model.Project#getTitle <em>Title</em>}</li>
 *   <li>{@link org.ramal.model.Project#getClient <em>Client</em>}</li>
 *   <li>{@link org.ramal.model.Project#getLocality <em>Locality</em>}</li>
 *   <li>{@link org.ramal.model.Project#getMunicipality <em>Municipality</em>}</li>
 *   <li>{@link org.ramal.model.Project#getOffice <em>Office</em>}</li>
 *   <li>{@link org.ramal.model.Project#getEngineer <em>Engineer</em>}</li>
 *   <li>{@link org.ramal.model.Project#getCrea <em>Crea</em>}</li>
 *   <li>{@link org.ramal.model.Project#getArt <em>Art</em>}</li>
 *   <li>{@link org.ramal.model.Project#getDate <em>Date</em>}</li>
 *   <li>{@link org.ramal.model.Project#getCrs <em>Crs</em>}</li>
 *   <li>{@link org.ramal.model.Project#getMotorsCv <em>Motors Cv</em>}</li>
 *   <li>{@link org.ramal.model.Project#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.ramal.model.Project#getCriteria <em>Criteria</em>}</li>
 *   <li>{@link org.ramal.model.Project#getPipeTypes <em>Pipe Types</em>}</li>
 *   <li>{@link org.ramal.model.Project#getLossTypes <em>Loss Types</em>}</li>
 *   <li>{@link org.ramal.model.Project#getCurves <em>Curves</em>}</li>
 *   <li>{@link org.ramal.model.Project#getPatterns <em>Patterns</em>}</li>
 *   <li>{@link org.ramal.model.Project#getSystems <em>Systems</em>}</li>
 *   <li>{@link org.ramal.model.Project#getTerrains <em>Terrains</em>}</li>
 *   <li>{@link org.ramal.model.Project#getBackdrops <em>Backdrops</em>}</li>
 *   <li>{@link org.ramal.model.Project#getArticles <em>Articles</em>}</li>
 *   <li>{@link org.ramal.model.Project#getPriceTables <em>Price Tables</em>}</li>
 *   <li>{@link org.ramal.model.Project#getQuotes <em>Quotes</em>}</li>
 *   <li>{@link org.ramal.model.Project#getSignature <em>Signature</em>}</li>
 *   <li>{@link org.ramal.model.Project#getLogo <em>Logo</em>}</li>
 *   <li>{@link org.ramal.model.Project#getReportParts <em>Report Parts</em>}</li>
 *   <li>{@link org.ramal.model.Project#getPumpModels <em>Pump Models</em>}</li>
 *   <li>{@link org.ramal.model.Project#getAssemblies <em>Assemblies</em>}</li>
 *   <li>{@link org.ramal.model.Project#getCompositions <em>Compositions</em>}</li>
 *   <li>{@link org.ramal.model.Project#getState <em>State</em>}</li>
 *   <li>{@link org.ramal.model.Project#getRevision <em>Revision</em>}</li>
 *   <li>{@link org.ramal.model.Project#getAccess <em>Access</em>}</li>
 *   <li>{@link org.ramal.model.Project#getPresentSupply <em>Present Supply</em>}</li>
 *   <li>{@link org.ramal.model.Project#getPopulationOrigin <em>Population Origin</em>}</li>
 *   <li>{@link org.ramal.model.Project#getWellTest <em>Well Test</em>}</li>
 *   <li>{@link org.ramal.model.Project#getChoiceReason <em>Choice Reason</em>}</li>
 *   <li>{@link org.ramal.model.Project#getAnnexes <em>Annexes</em>}</li>
 *   <li>{@link org.ramal.model.Project#getStreetMaps <em>Street Maps</em>}</li>
 * </ul>
 *
 * @see org.ramal.model.RamalPackage#getProject()
 * @model
 * @generated
 */
public interface Project extends EObject {
	/**
	 * Returns the value of the '<em><b>Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The format version of the file.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Format</em>' attribute.
	 * @see #setFormat(int)
	 * @see org.ramal.model.RamalPackage#getProject_Format()
	 * @model
	 * @generated
	 */
	int getFormat();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getFormat <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format</em>' attribute.
	 * @see #getFormat()
	 * @generated
	 */
	void setFormat(int value);

	/**
	 * Returns the value of the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Title</em>' attribute.
	 * @see #setTitle(String)
	 * @see org.ramal.model.RamalPackage#getProject_Title()
	 * @model
	 * @generated
	 */
	String getTitle();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getTitle <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Title</em>' attribute.
	 * @see #getTitle()
	 * @generated
	 */
	void setTitle(String value);

	/**
	 * Returns the value of the '<em><b>Client</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Client</em>' attribute.
	 * @see #setClient(String)
	 * @see org.ramal.model.RamalPackage#getProject_Client()
	 * @model
	 * @generated
	 */
	String getClient();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getClient <em>Client</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Client</em>' attribute.
	 * @see #getClient()
	 * @generated
	 */
	void setClient(String value);

	/**
	 * Returns the value of the '<em><b>Locality</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Locality</em>' attribute.
	 * @see #setLocality(String)
	 * @see org.ramal.model.RamalPackage#getProject_Locality()
	 * @model
	 * @generated
	 */
	String getLocality();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getLocality <em>Locality</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Locality</em>' attribute.
	 * @see #getLocality()
	 * @generated
	 */
	void setLocality(String value);

	/**
	 * Returns the value of the '<em><b>Municipality</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Municipality</em>' attribute.
	 * @see #setMunicipality(String)
	 * @see org.ramal.model.RamalPackage#getProject_Municipality()
	 * @model
	 * @generated
	 */
	String getMunicipality();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getMunicipality <em>Municipality</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Municipality</em>' attribute.
	 * @see #getMunicipality()
	 * @generated
	 */
	void setMunicipality(String value);

	/**
	 * Returns the value of the '<em><b>Office</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The design office.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Office</em>' attribute.
	 * @see #setOffice(String)
	 * @see org.ramal.model.RamalPackage#getProject_Office()
	 * @model
	 * @generated
	 */
	String getOffice();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getOffice <em>Office</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Office</em>' attribute.
	 * @see #getOffice()
	 * @generated
	 */
	void setOffice(String value);

	/**
	 * Returns the value of the '<em><b>Engineer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The responsible engineer.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Engineer</em>' attribute.
	 * @see #setEngineer(String)
	 * @see org.ramal.model.RamalPackage#getProject_Engineer()
	 * @model
	 * @generated
	 */
	String getEngineer();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getEngineer <em>Engineer</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Engineer</em>' attribute.
	 * @see #getEngineer()
	 * @generated
	 */
	void setEngineer(String value);

	/**
	 * Returns the value of the '<em><b>Crea</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Crea</em>' attribute.
	 * @see #setCrea(String)
	 * @see org.ramal.model.RamalPackage#getProject_Crea()
	 * @model
	 * @generated
	 */
	String getCrea();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getCrea <em>Crea</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Crea</em>' attribute.
	 * @see #getCrea()
	 * @generated
	 */
	void setCrea(String value);

	/**
	 * Returns the value of the '<em><b>Art</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Art</em>' attribute.
	 * @see #setArt(String)
	 * @see org.ramal.model.RamalPackage#getProject_Art()
	 * @model
	 * @generated
	 */
	String getArt();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getArt <em>Art</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Art</em>' attribute.
	 * @see #getArt()
	 * @generated
	 */
	void setArt(String value);

	/**
	 * Returns the value of the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The date on the cover, as the designer wrote it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Date</em>' attribute.
	 * @see #setDate(String)
	 * @see org.ramal.model.RamalPackage#getProject_Date()
	 * @model
	 * @generated
	 */
	String getDate();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getDate <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Date</em>' attribute.
	 * @see #getDate()
	 * @generated
	 */
	void setDate(String value);

	/**
	 * Returns the value of the '<em><b>Crs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The coordinate system as an EPSG code, such as EPSG:31984.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Crs</em>' attribute.
	 * @see #setCrs(String)
	 * @see org.ramal.model.RamalPackage#getProject_Crs()
	 * @model
	 * @generated
	 */
	String getCrs();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getCrs <em>Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Crs</em>' attribute.
	 * @see #getCrs()
	 * @generated
	 */
	void setCrs(String value);

	/**
	 * Returns the value of the '<em><b>Motors Cv</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The commercial motor ratings, in cv.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Motors Cv</em>' attribute list.
	 * @see org.ramal.model.RamalPackage#getProject_MotorsCv()
	 * @model unique="false"
	 * @generated
	 */
	EList<Double> getMotorsCv();

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Values that belong to the whole project, by key. Unknown keys are kept.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getParameters();

	/**
	 * Returns the value of the '<em><b>Criteria</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.CriteriaProfile}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Criteria</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Criteria()
	 * @model containment="true"
	 * @generated
	 */
	EList<CriteriaProfile> getCriteria();

	/**
	 * Returns the value of the '<em><b>Pipe Types</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.PipeType}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pipe Types</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_PipeTypes()
	 * @model containment="true"
	 * @generated
	 */
	EList<PipeType> getPipeTypes();

	/**
	 * Returns the value of the '<em><b>Loss Types</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.LossType}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Loss Types</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_LossTypes()
	 * @model containment="true"
	 * @generated
	 */
	EList<LossType> getLossTypes();

	/**
	 * Returns the value of the '<em><b>Curves</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Curve}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Curves</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Curves()
	 * @model containment="true"
	 * @generated
	 */
	EList<Curve> getCurves();

	/**
	 * Returns the value of the '<em><b>Patterns</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Pattern}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Patterns</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Patterns()
	 * @model containment="true"
	 * @generated
	 */
	EList<Pattern> getPatterns();

	/**
	 * Returns the value of the '<em><b>Systems</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.WaterSystem}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Systems</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Systems()
	 * @model containment="true"
	 * @generated
	 */
	EList<WaterSystem> getSystems();

	/**
	 * Returns the value of the '<em><b>Terrains</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Terrain}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Terrains</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Terrains()
	 * @model containment="true"
	 * @generated
	 */
	EList<Terrain> getTerrains();

	/**
	 * Returns the value of the '<em><b>Backdrops</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Backdrop}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Backdrops</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Backdrops()
	 * @model containment="true"
	 * @generated
	 */
	EList<Backdrop> getBackdrops();

	/**
	 * Returns the value of the '<em><b>Articles</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Article}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Articles</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Articles()
	 * @model containment="true"
	 * @generated
	 */
	EList<Article> getArticles();

	/**
	 * Returns the value of the '<em><b>Price Tables</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.PriceTable}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A later table wins over an earlier one, and any real one over an illustrative one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Price Tables</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_PriceTables()
	 * @model containment="true"
	 * @generated
	 */
	EList<PriceTable> getPriceTables();

	/**
	 * Returns the value of the '<em><b>Quotes</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Quote}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Quotes</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Quotes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Quote> getQuotes();

	/**
	 * Returns the value of the '<em><b>Signature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Lines under the engineer's name, such as a title and an address.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Signature</em>' attribute.
	 * @see #setSignature(String)
	 * @see org.ramal.model.RamalPackage#getProject_Signature()
	 * @model
	 * @generated
	 */
	String getSignature();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getSignature <em>Signature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Signature</em>' attribute.
	 * @see #getSignature()
	 * @generated
	 */
	void setSignature(String value);

	/**
	 * Returns the value of the '<em><b>Logo</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The office's logo: a PNG or JPEG file in Base64.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Logo</em>' attribute.
	 * @see #setLogo(String)
	 * @see org.ramal.model.RamalPackage#getProject_Logo()
	 * @model
	 * @generated
	 */
	String getLogo();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getLogo <em>Logo</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Logo</em>' attribute.
	 * @see #getLogo()
	 * @generated
	 */
	void setLogo(String value);

	/**
	 * Returns the value of the '<em><b>Report Parts</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.ReportPart}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Report Parts</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_ReportParts()
	 * @model containment="true"
	 * @generated
	 */
	EList<ReportPart> getReportParts();

	/**
	 * Returns the value of the '<em><b>Pump Models</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.PumpModel}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pump Models</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_PumpModels()
	 * @model containment="true"
	 * @generated
	 */
	EList<PumpModel> getPumpModels();

	/**
	 * Returns the value of the '<em><b>Assemblies</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Assembly}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Assemblies</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Assemblies()
	 * @model containment="true"
	 * @generated
	 */
	EList<Assembly> getAssemblies();

	/**
	 * Returns the value of the '<em><b>Compositions</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Composition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Compositions</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Compositions()
	 * @model containment="true"
	 * @generated
	 */
	EList<Composition> getCompositions();

	/**
	 * Returns the value of the '<em><b>State</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The state, by its two letters or its name.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>State</em>' attribute.
	 * @see #setState(String)
	 * @see org.ramal.model.RamalPackage#getProject_State()
	 * @model
	 * @generated
	 */
	String getState();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getState <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>State</em>' attribute.
	 * @see #getState()
	 * @generated
	 */
	void setState(String value);

	/**
	 * Returns the value of the '<em><b>Revision</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The revision that every document of a delivery carries, as the designer wrote it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Revision</em>' attribute.
	 * @see #setRevision(String)
	 * @see org.ramal.model.RamalPackage#getProject_Revision()
	 * @model
	 * @generated
	 */
	String getRevision();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getRevision <em>Revision</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Revision</em>' attribute.
	 * @see #getRevision()
	 * @generated
	 */
	void setRevision(String value);

	/**
	 * Returns the value of the '<em><b>Access</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the place is reached, in the words of the designer.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Access</em>' attribute.
	 * @see #setAccess(String)
	 * @see org.ramal.model.RamalPackage#getProject_Access()
	 * @model
	 * @generated
	 */
	String getAccess();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getAccess <em>Access</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Access</em>' attribute.
	 * @see #getAccess()
	 * @generated
	 */
	void setAccess(String value);

	/**
	 * Returns the value of the '<em><b>Present Supply</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the people get water today.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Present Supply</em>' attribute.
	 * @see #setPresentSupply(String)
	 * @see org.ramal.model.RamalPackage#getProject_PresentSupply()
	 * @model
	 * @generated
	 */
	String getPresentSupply();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getPresentSupply <em>Present Supply</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Present Supply</em>' attribute.
	 * @see #getPresentSupply()
	 * @generated
	 */
	void setPresentSupply(String value);

	/**
	 * Returns the value of the '<em><b>Population Origin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the count of people comes from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Population Origin</em>' attribute.
	 * @see #setPopulationOrigin(String)
	 * @see org.ramal.model.RamalPackage#getProject_PopulationOrigin()
	 * @model
	 * @generated
	 */
	String getPopulationOrigin();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getPopulationOrigin <em>Population Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Population Origin</em>' attribute.
	 * @see #getPopulationOrigin()
	 * @generated
	 */
	void setPopulationOrigin(String value);

	/**
	 * Returns the value of the '<em><b>Well Test</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the pumping test of the wells found.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Well Test</em>' attribute.
	 * @see #setWellTest(String)
	 * @see org.ramal.model.RamalPackage#getProject_WellTest()
	 * @model
	 * @generated
	 */
	String getWellTest();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getWellTest <em>Well Test</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Well Test</em>' attribute.
	 * @see #getWellTest()
	 * @generated
	 */
	void setWellTest(String value);

	/**
	 * Returns the value of the '<em><b>Choice Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Why this alternative was chosen.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Choice Reason</em>' attribute.
	 * @see #setChoiceReason(String)
	 * @see org.ramal.model.RamalPackage#getProject_ChoiceReason()
	 * @model
	 * @generated
	 */
	String getChoiceReason();

	/**
	 * Sets the value of the '{@link org.ramal.model.Project#getChoiceReason <em>Choice Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Choice Reason</em>' attribute.
	 * @see #getChoiceReason()
	 * @generated
	 */
	void setChoiceReason(String value);

	/**
	 * Returns the value of the '<em><b>Annexes</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.Annex}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Annexes</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_Annexes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Annex> getAnnexes();

	/**
	 * Returns the value of the '<em><b>Street Maps</b></em>' containment reference list.
	 * The list contents are of type {@link org.ramal.model.StreetMap}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Street Maps</em>' containment reference list.
	 * @see org.ramal.model.RamalPackage#getProject_StreetMaps()
	 * @model containment="true"
	 * @generated
	 */
	EList<StreetMap> getStreetMaps();

} // Project
