<customUI xmlns="http://schemas.microsoft.com/office/2009/07/customui">
  <ribbon>
    <tabs>
      <tab id="drtcalcTab" label="drtcalc">
        {%- for group, images in groups.items() %}
        <group id="drtcalcGroup{{ loop.index }}" label="{{ group }}">
          {%- for action, image in images.items() %}
          <button id="drtcalc{{ action }}" size="{{ 'large' if loop.first else 'normal' }}" imageMso="{{ image }}" label="{{ buttons[action][0] }}" supertip="{{ buttons[action][1] }}" onAction="DrtOn{{ action }}"/>
          {%- endfor %}
        </group>
        {%- endfor %}
      </tab>
    </tabs>
  </ribbon>
</customUI>
