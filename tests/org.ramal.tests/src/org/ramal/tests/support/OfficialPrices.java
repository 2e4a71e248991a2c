package org.ramal.tests.support;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.catalog.Catalogues;
import org.ramal.model.PipeType;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.io.ProjectFiles;
import org.ramal.text.UserException;

/** Projects with the catalogues that Ramal ships, priced from the real tables. */
public final class OfficialPrices {
    private static final Map<String, List<PriceTable>> READ = new HashMap<>();

    private OfficialPrices() {}

    /** Writes a project file again with the shipped pieces, assemblies and codes. */
    public static void main(String[] files) throws UserException {
        ProjectFiles.save(withShippedCatalogues(ProjectFiles.load(Path.of(files[0]))), Path.of(files[1]));
    }

    public static Project withShippedCatalogues(Project project) {
        Project shipped = Catalogues.newProject();
        ECollections.setEList(project.getArticles(), List.copyOf(shipped.getArticles()));
        ECollections.setEList(project.getAssemblies(), List.copyOf(shipped.getAssemblies()));
        ECollections.setEList(project.getCompositions(), List.copyOf(shipped.getCompositions()));
        for (PipeType type : project.getPipeTypes()) {
            for (PipeType same : shipped.getPipeTypes()) {
                if (same.getId().equals(type.getId())) {
                    type.setCode(same.getCode());
                    ECollections.setEList(type.getCodes(), List.copyOf(same.getCodes()));
                }
            }
        }
        return project;
    }

    /** Ceará's compositions and inputs. */
    public static Collection<PriceTable> seinfra() {
        return tables("SEINFRA", "seinfra027_composicoes.tsv", "seinfra-insumo.xlsx");
    }

    /** Santa Catarina's compositions and inputs. */
    public static Collection<PriceTable> sinapi() {
        return tables(
                "SINAPI",
                "SINAPI_Custo_Ref_Composicoes_Sintetico_SC_202402_Desonerado.xlsx",
                "SINAPI_Preco_Ref_Insumos_SC_202402_Desonerado.xlsx");
    }

    /** Gives a project the shipped catalogues, and these tables in place of its own. */
    public static Project priced(Project project, Collection<PriceTable> tables) {
        ECollections.setEList(project.getPriceTables(), List.copyOf(tables));
        return withShippedCatalogues(project);
    }

    /** Each source is read once, and every caller gets its own copy. */
    private static synchronized Collection<PriceTable> tables(String source, String... files) {
        if (!READ.containsKey(source)) {
            WaterSystem system = Fixtures.system("cagece");
            for (String file : files) {
                try {
                    Imported.into(system, Imported.shared("inputs/prices/" + file), "source=" + source);
                } catch (UserException refused) {
                    throw new AssertionError(refused.text().in(Locale.ENGLISH), refused);
                }
            }
            READ.put(source, Fixtures.project(system).getPriceTables());
        }
        return EcoreUtil.copyAll(READ.get(source));
    }
}
