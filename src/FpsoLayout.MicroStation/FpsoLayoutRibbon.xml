<?xml version="1.0" encoding="utf-8"?>
<RibbonItems xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:noNamespaceSchemaLocation="RibbonDefinitions.xsd">
  <TabCollections>
    <TabCollection Name="Mstn.Drawing">
      <TabRef Name="Fpso.Tab" Priority="200000" />
    </TabCollection>
    <TabCollection Name="ModelingTabs">
      <TabRef Name="Fpso.Tab" Priority="200000" />
    </TabCollection>
  </TabCollections>
  <Tabs>
    <Tab Name="Fpso.Tab" Priority="100">
      <Label>FPSO</Label>
      <TabItems>
        <GroupRef Name="Fpso.Input" Priority="100" />
        <GroupRef Name="Fpso.Layout" Priority="200" />
        <GroupRef Name="Fpso.Output" Priority="300" />
      </TabItems>
    </Tab>
  </Tabs>
  <Groups>
    <Group Name="Fpso.Input" GroupZone="Primary" PanelType="Collapsible" Priority="100">
      <Label>Input</Label>
      <GroupItems>
        <ButtonRef Name="Fpso.Setup" Priority="100" />
        <ButtonRef Name="Fpso.Import" Priority="200" />
        <ButtonRef Name="Fpso.Check" Priority="300" />
      </GroupItems>
    </Group>
    <Group Name="Fpso.Layout" GroupZone="Primary" PanelType="Collapsible" Priority="100">
      <Label>Layout</Label>
      <GroupItems>
        <ButtonRef Name="Fpso.Dialog" Priority="100" />
        <ButtonRef Name="Fpso.Optimize" Priority="200" />
        <ButtonRef Name="Fpso.Route" Priority="300" />
        <ButtonRef Name="Fpso.Update" Priority="400" />
        <ButtonRef Name="Fpso.Keep" Priority="430" />
        <ButtonRef Name="Fpso.Release" Priority="460" />
        <ButtonRef Name="Fpso.Cancel" Priority="500" />
        <ButtonRef Name="Fpso.Clear" Priority="600" />
      </GroupItems>
    </Group>
    <Group Name="Fpso.Output" GroupZone="Primary" PanelType="Collapsible" Priority="100">
      <Label>Output</Label>
      <GroupItems>
        <ButtonRef Name="Fpso.Report" Priority="100" />
        <ButtonRef Name="Fpso.Plans" Priority="200" />
        <ButtonRef Name="Fpso.Export" Priority="300" />
        <ButtonRef Name="Fpso.Diagnose" Priority="400" />
      </GroupItems>
    </Group>
  </Groups>
  <Buttons>
    <Button Name="Fpso.Setup" Priority="100">
      <Label>Set up</Label>
      <Description>Create the input levels, the Item Types and a companion file</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO SETUP</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Import" Priority="100">
      <Label>Import</Label>
      <Description>Draw a project file's equipment as input</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO IMPORT</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Check" Priority="100">
      <Label>Check</Label>
      <Description>List what is read, and price the layout as you have left it</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO CHECK</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Dialog" Priority="100">
      <Label>Options</Label>
      <Description>Choose options, follow the progress, or cancel</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO DIALOG</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Optimize" Priority="100">
      <Label>Optimize</Label>
      <Description>Lay out the selection, or else the model</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO OPTIMIZE</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Route" Priority="100">
      <Label>Optimize and route</Label>
      <Description>Lay out, then route the pipes</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO OPTIMIZE ROUTE</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Update" Priority="100">
      <Label>Update</Label>
      <Description>Regenerate after changes, moving only what has to move</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO UPDATE</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Keep" Priority="100">
      <Label>Keep</Label>
      <Description>Keep the selected items and modules where they are</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO KEEP</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Release" Priority="100">
      <Label>Release</Label>
      <Description>Let the selected items and modules move again</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO RELEASE</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Cancel" Priority="100">
      <Label>Cancel</Label>
      <Description>Stop, leaving the drawing unchanged</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO CANCEL</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Clear" Priority="100">
      <Label>Clear</Label>
      <Description>Remove the layout</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO CLEAR</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Report" Priority="100">
      <Label>Report</Label>
      <Description>Open the layout's report</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO REPORT</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Plans" Priority="100">
      <Label>Plans</Label>
      <Description>Write the general arrangement as DXF</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO PLANS</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Export" Priority="100">
      <Label>Export</Label>
      <Description>Write the 3D layout as DXF</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO EXPORT</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
    <Button Name="Fpso.Diagnose" Priority="100">
      <Label>Diagnose</Label>
      <Description>Write a file to send with a report of a fault</Description>
      <ButtonParams Size="Large" CollapseToSmall="WhenGroupIsSmall" />
      <ButtonData>
        <CommandData Type="UserKeyinCommand">
          <UserKeyinCommand><Keyin>FPSO DIAGNOSE</Keyin></UserKeyinCommand>
        </CommandData>
      </ButtonData>
    </Button>
  </Buttons>
</RibbonItems>
