Holopage comes with these libraries, unchanged, in the folders lib and bundles. Those of TwelveMonkeys are inside the
bundle holopage-storage. Each has its own licence. Their sources are published beside them on Maven Central.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}<#if library.url??> (${library.url})</#if>
<#list library.licenses as licence>
    ${licence.name}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>

The licences and notices that these jars hold follow.

