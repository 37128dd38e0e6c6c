<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <!-- Saved workbooks tie their FUND formulas to this ID, so it never changes. -->
  <Id>dc92669c-c61d-48a3-a947-f22bd9b96639</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Fundsheet</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Fundsheet"/>
  <Description DefaultValue="Government fund accounting, worked from Excel."/>
  <IconUrl DefaultValue="https://localhost:3443/excel/icons/fundsheet-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3443/excel/icons/fundsheet-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3443/"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="ExcelApi" MinVersion="1.12"/>
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3443/excel/index.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script"/>
            </Script>
            <Page>
              <SourceLocation resid="Page"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata"/>
            </Metadata>
            <Namespace resid="Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Page"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Fundsheet.Group">
                <Label resid="Pane.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.fundsheet.16"/>
                  <bt:Image size="32" resid="Icon.fundsheet.32"/>
                  <bt:Image size="80" resid="Icon.fundsheet.80"/>
                </Icon>
                <Control xsi:type="Button" id="Fundsheet.Button.Pane">
                  <Label resid="Pane.Label"/>
                  <Supertip>
                    <Title resid="Pane.Label"/>
                    <Description resid="Pane.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.fundsheet.16"/>
                    <bt:Image size="32" resid="Icon.fundsheet.32"/>
                    <bt:Image size="80" resid="Icon.fundsheet.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Fundsheet.Button.NewBatch">
                  <Label resid="NewBatch.Label"/>
                  <Supertip>
                    <Title resid="NewBatch.Label"/>
                    <Description resid="NewBatch.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.new.16"/>
                    <bt:Image size="32" resid="Icon.new.32"/>
                    <bt:Image size="80" resid="Icon.new.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>newBatch</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Fundsheet.Button.CheckBatch">
                  <Label resid="CheckBatch.Label"/>
                  <Supertip>
                    <Title resid="CheckBatch.Label"/>
                    <Description resid="CheckBatch.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.check.16"/>
                    <bt:Image size="32" resid="Icon.check.32"/>
                    <bt:Image size="80" resid="Icon.check.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>checkBatch</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Fundsheet.Button.Reports">
                  <Label resid="Reports.Label"/>
                  <Supertip>
                    <Title resid="Reports.Label"/>
                    <Description resid="Reports.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.reports.16"/>
                    <bt:Image size="32" resid="Icon.reports.32"/>
                    <bt:Image size="80" resid="Icon.reports.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>openReports</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Fundsheet.Button.DrillDown">
                  <Label resid="DrillDown.Label"/>
                  <Supertip>
                    <Title resid="DrillDown.Label"/>
                    <Description resid="DrillDown.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.drill.16"/>
                    <bt:Image size="32" resid="Icon.drill.32"/>
                    <bt:Image size="80" resid="Icon.drill.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>drillDown</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Fundsheet.Button.Refresh">
                  <Label resid="Refresh.Label"/>
                  <Supertip>
                    <Title resid="Refresh.Label"/>
                    <Description resid="Refresh.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.refresh.16"/>
                    <bt:Image size="32" resid="Icon.refresh.32"/>
                    <bt:Image size="80" resid="Icon.refresh.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>refreshFormulas</FunctionName>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Button" id="Fundsheet.Menu.DrillDown">
                <Label resid="DrillDown.Label"/>
                <Supertip>
                  <Title resid="DrillDown.Label"/>
                  <Description resid="DrillDown.Tip"/>
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="Icon.drill.16"/>
                  <bt:Image size="32" resid="Icon.drill.32"/>
                  <bt:Image size="80" resid="Icon.drill.80"/>
                </Icon>
                <Action xsi:type="ExecuteFunction">
                  <FunctionName>drillDown</FunctionName>
                </Action>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.fundsheet.16" DefaultValue="https://localhost:3443/excel/icons/fundsheet-16.png"/>
        <bt:Image id="Icon.fundsheet.32" DefaultValue="https://localhost:3443/excel/icons/fundsheet-32.png"/>
        <bt:Image id="Icon.fundsheet.80" DefaultValue="https://localhost:3443/excel/icons/fundsheet-80.png"/>
        <bt:Image id="Icon.new.16" DefaultValue="https://localhost:3443/excel/icons/new-16.png"/>
        <bt:Image id="Icon.new.32" DefaultValue="https://localhost:3443/excel/icons/new-32.png"/>
        <bt:Image id="Icon.new.80" DefaultValue="https://localhost:3443/excel/icons/new-80.png"/>
        <bt:Image id="Icon.check.16" DefaultValue="https://localhost:3443/excel/icons/check-16.png"/>
        <bt:Image id="Icon.check.32" DefaultValue="https://localhost:3443/excel/icons/check-32.png"/>
        <bt:Image id="Icon.check.80" DefaultValue="https://localhost:3443/excel/icons/check-80.png"/>
        <bt:Image id="Icon.reports.16" DefaultValue="https://localhost:3443/excel/icons/reports-16.png"/>
        <bt:Image id="Icon.reports.32" DefaultValue="https://localhost:3443/excel/icons/reports-32.png"/>
        <bt:Image id="Icon.reports.80" DefaultValue="https://localhost:3443/excel/icons/reports-80.png"/>
        <bt:Image id="Icon.drill.16" DefaultValue="https://localhost:3443/excel/icons/drill-16.png"/>
        <bt:Image id="Icon.drill.32" DefaultValue="https://localhost:3443/excel/icons/drill-32.png"/>
        <bt:Image id="Icon.drill.80" DefaultValue="https://localhost:3443/excel/icons/drill-80.png"/>
        <bt:Image id="Icon.refresh.16" DefaultValue="https://localhost:3443/excel/icons/refresh-16.png"/>
        <bt:Image id="Icon.refresh.32" DefaultValue="https://localhost:3443/excel/icons/refresh-32.png"/>
        <bt:Image id="Icon.refresh.80" DefaultValue="https://localhost:3443/excel/icons/refresh-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page" DefaultValue="https://localhost:3443/excel/index.html"/>
        <bt:Url id="Script" DefaultValue="https://localhost:3443/excel/fundsheet.js"/>
        <bt:Url id="Metadata" DefaultValue="https://localhost:3443/excel/functions.json"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Namespace" DefaultValue="FUND"/>
        <bt:String id="Pane.Label" DefaultValue="Fundsheet"/>
        <bt:String id="NewBatch.Label" DefaultValue="New batch"/>
        <bt:String id="CheckBatch.Label" DefaultValue="Check batch"/>
        <bt:String id="Reports.Label" DefaultValue="Reports"/>
        <bt:String id="DrillDown.Label" DefaultValue="Drill down"/>
        <bt:String id="Refresh.Label" DefaultValue="Refresh"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Pane.Tip" DefaultValue="Open the Fundsheet pane."/>
        <bt:String id="NewBatch.Tip" DefaultValue="Make a sheet for a new batch."/>
        <bt:String id="CheckBatch.Tip" DefaultValue="Check the batch on this sheet, and go on to submit it."/>
        <bt:String id="Reports.Tip" DefaultValue="Pull a report into a sheet."/>
        <bt:String id="DrillDown.Tip" DefaultValue="List the posted lines behind the selected figure."/>
        <bt:String id="Refresh.Tip" DefaultValue="Ask the ledger again for every FUND formula. F9 does not."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
  <ExtendedOverrides Url="https://localhost:3443/excel/shortcuts.json"/>
</OfficeApp>
